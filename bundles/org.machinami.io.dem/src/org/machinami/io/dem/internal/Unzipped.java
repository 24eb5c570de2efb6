package org.machinami.io.dem.internal;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.text.Folders;

/** What a zip or gzip file holds, in a folder that goes when this is closed. */
final class Unzipped implements Closeable {
    static final long MAX_BYTES = 4L << 30;
    private static final int MAX_ENTRIES = 50_000;
    private final Path folder = Files.createTempDirectory("machinami");
    private final Path archive;
    private long room;

    /** @param room how many bytes may still be unpacked */
    Unzipped(Path archive, long room) throws IOException {
        this.archive = archive;
        this.room = room;
    }

    static boolean starts(byte[] head) {
        return HexFormat.of().formatHex(head, 0, Math.min(4, head.length)).matches("504b0304|1f8b08..");
    }

    long room() {
        return room;
    }

    Path unpack(byte[] head) throws IOException {
        try {
            if (head[0] == 'P') {
                unzip();
            } else {
                try (InputStream in = Files.newInputStream(archive); InputStream plain = new GZIPInputStream(in)) {
                    copy(plain, archive.getFileName().toString().replaceFirst("(?i)\\.gz$", ""));
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new InputException("dem-damaged", Location.of(archive),
                    "this archive is cut short or damaged; fetch it again");
        }
        return folder;
    }

    private void unzip() throws IOException {
        // Names may be in any code page, and every byte is a letter of this one.
        try (ZipFile zip = new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > MAX_ENTRIES || zip.stream().mapToDouble(ZipEntry::getSize).sum() > room) {
                throw tooLarge();
            }
            for (ZipEntry entry : zip.stream().map(ZipEntry.class::cast).toList()) {
                if (!entry.isDirectory()) {
                    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                        copy(in, entry.getName());
                        if (in.getChecksum().getValue() != entry.getCrc()) {
                            throw new ZipException("wrong checksum of " + entry.getName());
                        }
                    }
                }
            }
        }
    }

    private void copy(InputStream in, String name) throws IOException {
        // No name can lead out of the folder.
        Path target = folder.resolve(name.replace('\\', '/').replace("..", "__").replaceAll("^/|[\\p{Cntrl}:]", "_"));
        Files.createDirectories(target.getParent());
        try (FileChannel out = FileChannel.open(target, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            room -= out.transferFrom(Channels.newChannel(in), 0, room);
        }
        if (room == 0) {
            throw tooLarge();
        }
    }

    private InputException tooLarge() {
        return new InputException("too-large", Location.of(archive),
                "unzipped it is over 4 GiB or " + MAX_ENTRIES + " files; unzip it, and name the folder");
    }

    @Override
    public void close() throws IOException {
        Folders.delete(folder);
    }
}
