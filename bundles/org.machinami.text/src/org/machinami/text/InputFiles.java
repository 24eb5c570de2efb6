package org.machinami.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

import org.machinami.core.InputException;
import org.machinami.core.Location;

/** Opens the user's files, with errors that say what to do. Every text format is decoded here. */
public final class InputFiles {
    private static final int HEAD_BYTES = 4096;
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    /** Just under the most that a Java string holds. */
    private static final long MAX_BYTES = 1L << 30;
    /** Bytes of heap that a byte of text takes while it is decoded. */
    private static final int OVERHEAD = 5;
    private static final Pattern JAPANESE = Pattern.compile("[\\u3041-\\u30FF\\uFF01-\\uFF5E]|[\\u4E00-\\u9FFF]{2}");

    private InputFiles() {
    }

    /** What importers recognise a file by. */
    public static byte[] head(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(HEAD_BYTES);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Why the file cannot be read, in words for the user, or nothing if it can. */
    public static Optional<String> obstacle(Path file) {
        if (Files.isDirectory(file)) {
            return Optional.of("this is a folder; name a file in it");
        }
        if (!Files.exists(file)) {
            return Optional.of("there is no such file; check the path");
        }
        return Files.isReadable(file) ? Optional.empty() : Optional.of("reading it is not permitted; check its rights");
    }

    public static void requireReadable(Path file) {
        obstacle(file).ifPresent(obstacle -> {
            throw new InputException("unreadable-file", Location.of(file), obstacle);
        });
    }

    public static InputException unreadable(Path file, IOException cause) {
        InputException failure = new InputException("unreadable-file", Location.of(file),
                obstacle(file).orElse("reading it failed (" + cause.getMessage() + "); check the file and its disk"));
        failure.initCause(cause);
        return failure;
    }

    public static byte[] bytes(Path file) {
        try {
            requireRoom(file);
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static void requireRoom(Path file) throws IOException {
        long most = Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / OVERHEAD);
        if (Files.size(file) >= most) {
            throw new InputException("too-large", Location.of(file), "it is over " + (most >> 20)
                    + " MiB; use a part of it"
                    + (most < MAX_BYTES ? ", or give Java more memory with MACHINAMI_JAVA_OPTIONS=-Xmx6g" : ""));
        }
    }

    /** The text without its byte-order mark. It is UTF-8 unless its first bytes show UTF-16 or UTF-32. */
    public static String text(Path file) {
        return text(bytes(file), file);
    }

    /** As {@link #text(Path)}, for bytes already read from the file. */
    public static String text(byte[] bytes, Path file) {
        Charset charset = charset(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        String decoded = withoutMark(text.flip().toString());
        if (decoded.indexOf('\0') >= 0) {
            throw new InputException("encoding", Location.of(file),
                    "this is a binary file, but text is needed here; check which file goes where");
        }
        if (result.isError()) {
            int line = 1 + (int) decoded.chars().filter(c -> c == '\n').count();
            throw new InputException("encoding", Location.of(file, line, decoded.length() - decoded.lastIndexOf('\n')),
                    "this is not " + charset + " text; if it is in a code page such as Shift_JIS or Windows-1252, "
                            + "save it again as UTF-8");
        }
        return decoded;
    }

    /** For what Windows programs save in the system's code page: Unicode, or else Shift_JIS or Windows-1252. */
    public static String anyText(Path file) {
        byte[] bytes = bytes(file);
        try {
            return text(bytes, file);
        } catch (InputException e) {
            String japanese = new String(bytes, Charset.forName("windows-31j"));
            if (japanese.indexOf('\0') >= 0) {
                throw e;
            }
            boolean isJapanese = japanese.indexOf('\uFFFD') < 0 && JAPANESE.matcher(japanese).find();
            return isJapanese ? japanese : new String(bytes, Charset.forName("windows-1252"));
        }
    }

    /** For text too large to hold. Bytes that are no text become U+FFFD. */
    public static Reader reader(InputStream bytes) throws IOException {
        return reader(bytes, CodingErrorAction.REPLACE);
    }

    /**
     * For a file that will all be held in another form. Bytes that are no text are a {@link CharacterCodingException}.
     */
    public static Reader strictReader(Path file) throws IOException {
        requireRoom(file);
        InputStream bytes = Files.newInputStream(file);
        try {
            return reader(bytes, CodingErrorAction.REPORT);
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    private static Reader reader(InputStream bytes, CodingErrorAction onFault) throws IOException {
        InputStream in = new BufferedInputStream(bytes, 1 << 16);
        in.mark(4);
        Charset charset = charset(in.readNBytes(4));
        in.reset();
        Reader text = new BufferedReader(new InputStreamReader(in, charset.newDecoder().onMalformedInput(onFault)),
                1 << 16);
        do {
            text.mark(1);
        } while (text.read() == '\uFEFF');
        text.reset();
        return text;
    }

    /** The start of a file as text, for recognising its format; bytes that are no text do no harm. */
    public static String preview(byte[] head) {
        return withoutMark(new String(head, charset(head)));
    }

    private static String withoutMark(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        return text.substring(start);
    }

    private static Charset charset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000")) {
            return UTF_32LE;
        }
        if (start.equals("0000feff")) {
            return UTF_32BE;
        }
        // Without a mark, UTF-16 shows in the zero bytes of its first ASCII characters.
        if (start.matches("fffe.*|(?!00)..00(?!00)..00")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("feff.*|00(?!00)..00(?!00)..") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
