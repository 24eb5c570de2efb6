package org.machinami.io.osm.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.geodata.OverpassReplies;
import org.machinami.text.InputFiles;
import org.machinami.text.XmlInput;

/** One pass over the elements of an OpenStreetMap file, in any of its formats. */
final class OsmFile {
    private static final long MAX_UNZIPPED = 16L << 30;
    private static final int BUFFER = 1 << 16;
    private static final int HEAD = 4096;

    private OsmFile() {
    }

    /** Is told of each element. */
    interface Visitor {
        default void node(long id, double lon, double lat) {
        }

        /** Follows a node that stands for something by itself, such as a shop or a tree. */
        default void taggedNode() {
        }

        default void way(long[] nodes, Map<String, String> tags) {
        }

        default void relation(Map<String, String> tags) {
        }

        /** Overpass ends a reply with a remark if it could not finish it. */
        default void remark(String text) {
        }
    }

    static boolean recognises(Path file, byte[] head) {
        return PbfReader.starts(head) || Pattern.compile("<osm[\\s>]").matcher(InputFiles.preview(head)).find()
                || OverpassReplies.starts(head) || file.toString().matches("(?is).*\\.(osm|pbf|(osm|xml)\\.(gz|bz2))");
    }

    static boolean isOnEarth(double lon, double lat) {
        return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
    }

    static void scan(Path file, Visitor visitor) throws IOException {
        byte[] head = InputFiles.head(file);
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(file), BUFFER);
                InputStream plain = new BufferedInputStream(bounded(unzipped(raw, head), file), BUFFER)) {
            plain.mark(HEAD);
            byte[] start = plain.readNBytes(HEAD);
            plain.reset();
            if (PbfReader.starts(start)) {
                new PbfReader(visitor).read(plain);
            } else if (OverpassReplies.starts(start)) {
                OsmJsonReader.read(plain, file, visitor);
            } else {
                XmlInput.read(plain, file, new OsmXmlReader(file, visitor));
            }
        } catch (IOException e) {
            throw new InputException("bad-osm", Location.of(file),
                    "it is cut short or damaged" + (e.getMessage() == null ? "" : " (" + e.getMessage() + ")")
                            + "; fetch it again, or rewrite it with 'osmium cat'");
        }
    }

    private static InputStream unzipped(InputStream raw, byte[] head) throws IOException {
        String start = HexFormat.of().formatHex(head, 0, Math.min(3, head.length));
        if (start.startsWith("1f8b")) {
            return new GZIPInputStream(raw, BUFFER);
        }
        return start.equals("425a68") ? new BZip2CompressorInputStream(raw, true) : raw;
    }

    private static InputStream bounded(InputStream in, Path file) throws IOException {
        return BoundedInputStream.builder().setInputStream(in).setMaxCount(MAX_UNZIPPED)
                .setOnMaxCount((most, count) -> {
                    throw new InputException("too-large", Location.of(file),
                            "it is over 16 GiB unzipped; cut out the town with 'osmium extract'");
                }).get();
    }
}
