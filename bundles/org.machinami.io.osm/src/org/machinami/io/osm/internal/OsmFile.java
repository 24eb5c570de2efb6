package org.machinami.io.osm.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.pipeline.Inputs;
import org.machinami.core.text.InputFiles;
import org.machinami.core.text.XmlInput;

/** One pass over the nodes and ways of an OpenStreetMap file. */
final class OsmFile {
    private static final long MAX_UNZIPPED = 16L << 30;

    private OsmFile() {
    }

    /** Is told of each element. */
    interface Visitor {
        default void node(long id, double lon, double lat) {
        }

        default void way(long[] nodes, Map<String, String> tags) {
        }
    }

    static boolean recognises(Path file, byte[] head) {
        return PbfReader.starts(head) || Pattern.compile("<osm[\\s>]").matcher(InputFiles.preview(head)).find()
                || file.toString().matches("(?is).*\\.(osm|pbf|(osm|xml)\\.(gz|bz2))");
    }

    static void scan(Path file, Visitor visitor) throws IOException {
        byte[] head = Inputs.head(file);
        String start = HexFormat.of().formatHex(head, 0, Math.min(3, head.length));
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
            if (PbfReader.starts(head)) {
                new PbfReader(visitor).read(raw);
                return;
            }
            try (InputStream plain = start.startsWith("1f8b") ? new GZIPInputStream(raw, 1 << 16)
                    : start.equals("425a68") ? new BZip2CompressorInputStream(raw, true) : raw) {
                XmlInput.read(BoundedInputStream.builder().setInputStream(plain).setMaxCount(MAX_UNZIPPED)
                        .setOnMaxCount((most, count) -> {
                            throw new InputException("too-large", Location.of(file),
                                    "it is over 16 GiB as XML; cut out the town with 'osmium extract'");
                        }).get(), file, xml -> element(xml, file, visitor));
            }
        } catch (IOException e) {
            throw new InputException("bad-osm", Location.of(file),
                    "it is cut short or damaged" + (e.getMessage() == null ? "" : " (" + e.getMessage() + ")")
                            + "; fetch it again, or rewrite it with 'osmium cat'");
        }
    }

    private static void element(XMLStreamReader xml, Path file, Visitor visitor) throws XMLStreamException {
        // JOSM keeps what was deleted until it is uploaded.
        if ("delete".equals(xml.getAttributeValue(null, "action"))
                || "false".equals(xml.getAttributeValue(null, "visible"))) {
            return;
        }
        try {
            if (xml.getLocalName().equals("node")) {
                place(xml, "id", visitor);
            } else if (xml.getLocalName().equals("way")) {
                LongStream.Builder nodes = LongStream.builder();
                Map<String, String> tags = new HashMap<>();
                while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("way")) {
                    if (xml.isStartElement() && xml.getLocalName().equals("nd")) {
                        nodes.add(Long.parseLong(value(xml, "ref")));
                        // Overpass may give the places with the way.
                        if (!value(xml, "lat").isEmpty()) {
                            place(xml, "ref", visitor);
                        }
                    } else if (xml.isStartElement() && xml.getLocalName().equals("tag")) {
                        tags.put(value(xml, "k"), value(xml, "v"));
                    }
                }
                visitor.way(nodes.build().toArray(), tags);
            }
        } catch (NumberFormatException e) {
            throw XmlInput.fault(xml, file,
                    "this element needs a whole id, and a node a longitude and a latitude in degrees; correct it");
        }
    }

    private static void place(XMLStreamReader xml, String key, Visitor visitor) {
        double lon = Double.parseDouble(value(xml, "lon"));
        double lat = Double.parseDouble(value(xml, "lat"));
        if (!(Math.abs(lon) <= 180 && Math.abs(lat) <= 90)) {
            throw new NumberFormatException();
        }
        visitor.node(Long.parseLong(value(xml, key)), lon, lat);
    }

    private static String value(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "").strip();
    }
}
