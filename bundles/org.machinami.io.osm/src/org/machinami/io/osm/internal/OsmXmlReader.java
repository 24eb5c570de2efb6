package org.machinami.io.osm.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;

import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

import org.machinami.text.XmlInput;

/** Reads the elements of OpenStreetMap's XML. */
record OsmXmlReader(Path file, OsmFile.Visitor visitor) implements XmlInput.Visitor {
    @Override
    public void start(XMLStreamReader xml) throws XMLStreamException {
        String name = xml.getLocalName();
        if (name.equals("remark")) {
            visitor.remark(xml.getElementText().strip());
        } else if (List.of("node", "way", "relation").contains(name)) {
            try {
                element(xml, name);
            } catch (NumberFormatException e) {
                throw XmlInput.fault(xml, file,
                        "this element needs a whole id, and a node a longitude and a latitude in degrees; correct it");
            }
        }
    }

    private void element(XMLStreamReader xml, String kind) throws XMLStreamException {
        // JOSM keeps what was deleted until it is uploaded.
        if (value(xml, "action").equals("delete") || value(xml, "visible").equals("false")) {
            return;
        }
        if (kind.equals("node")) {
            place(xml, "id");
        }
        LongStream.Builder nodes = LongStream.builder();
        Map<String, String> tags = new HashMap<>();
        while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(kind)) {
            if (xml.isStartElement() && xml.getLocalName().equals("tag")) {
                tags.put(value(xml, "k"), value(xml, "v"));
            } else if (xml.isStartElement() && xml.getLocalName().equals("nd") && kind.equals("way")) {
                nodes.add(Long.parseLong(value(xml, "ref")));
                // Overpass may give the places with the way.
                if (!value(xml, "lat").isEmpty()) {
                    place(xml, "ref");
                }
            }
        }
        if (kind.equals("way")) {
            visitor.way(nodes.build().toArray(), tags);
        } else if (kind.equals("relation")) {
            visitor.relation(tags);
        } else if (!tags.isEmpty()) {
            visitor.taggedNode();
        }
    }

    private void place(XMLStreamReader xml, String key) {
        double lon = Double.parseDouble(value(xml, "lon"));
        double lat = Double.parseDouble(value(xml, "lat"));
        if (!OsmFile.isOnEarth(lon, lat)) {
            throw new NumberFormatException();
        }
        visitor.node(Long.parseLong(value(xml, key)), lon, lat);
    }

    private static String value(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "").strip();
    }
}
