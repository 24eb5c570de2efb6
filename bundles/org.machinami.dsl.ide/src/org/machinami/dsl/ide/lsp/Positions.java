package org.machinami.dsl.ide.lsp;

import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.machinami.core.Location;
import org.machinami.dsl.ide.services.TextChange;

/** Turns the offsets of a text into the protocol's lines and characters, and back. */
final class Positions {
    private static final Pattern FILE_URI = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    private final String text;
    private final int[] starts;

    Positions(String text) {
        this.text = text;
        starts = IntStream.concat(IntStream.of(0), Pattern.compile("\r\n|\r|\n").matcher(text).results()
                .mapToInt(match -> match.end())).toArray();
    }

    /** Editors differ in which characters of a URI they escape, so it is taken apart here and not by {@code URI}. */
    static Path path(String uri) {
        Matcher file = FILE_URI.matcher(uri);
        if (file.matches()) {
            String host = Objects.toString(file.group(1), "");
            String path = decoded(file.group(2));
            boolean isLocal = host.isEmpty() || host.equalsIgnoreCase("localhost");
            try {
                // Windows has no slash before a drive, and other hosts as network shares.
                String local = File.separatorChar == '\\' ? path.replaceFirst("^/(?=\\p{Alpha}:)", "") : path;
                return Path.of(isLocal ? local : "//" + host + path).toAbsolutePath();
            } catch (InvalidPathException e) {
                return unsaved(uri);
            }
        }
        return unsaved(uri);
    }

    /** A text that was never saved still has libraries to import. */
    private static Path unsaved(String uri) {
        return Path.of(uri.replaceAll("\\W", "_") + ".city").toAbsolutePath();
    }

    /** A per cent sign that starts no escape stands for itself. */
    private static String decoded(String path) {
        return ESCAPES.matcher(path).replaceAll(
                escapes -> Matcher.quoteReplacement(URLDecoder.decode(escapes.group(), StandardCharsets.UTF_8)));
    }

    Position at(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - starts[line]);
    }

    int offset(Position position) {
        if (position.getLine() >= starts.length) {
            return text.length();
        }
        return Math.min(starts[position.getLine()] + position.getCharacter(), position.getLine() + 1 < starts.length
                ? starts[position.getLine() + 1] - 1 : text.length());
    }

    Range range(int offset, int length) {
        return new Range(at(offset), at(offset + length));
    }

    Range range(Location location) {
        return range(location.offset(), location.length());
    }

    TextEdit edit(TextChange change) {
        return new TextEdit(range(change.offset(), change.length()), change.text());
    }
}
