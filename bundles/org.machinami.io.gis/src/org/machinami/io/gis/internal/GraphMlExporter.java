package org.machinami.io.gis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import javax.xml.stream.XMLStreamException;

import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.geodata.Antimeridian;
import org.machinami.geodata.Highways;
import org.machinami.geometry.Point;
import org.machinami.model.Road;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.text.Json;
import org.machinami.text.Xml;

/** Writes {@code roads.graphml} as OSMnx does: a directed multigraph of junctions, with every value as text. */
public final class GraphMlExporter implements Exporter {
    private static final Map<String, List<String>> KEYS = new TreeMap<>(
            Map.of("graph", List.of("name", "crs", "simplified"), "node",
                    List.of("x", "y", "elevation", "street_count"), "edge", List.of("osmid", "highway", "class",
                            "structure", "width", "year", "oneway", "reversed", "length", "geometry")));

    @Override
    public void export(City city, ExportFolder folder) {
        List<Road> roads = Road.of(city);
        Map<Node, Integer> arms = new LinkedHashMap<>();
        roads.forEach(road -> List.of(road.nodes().get(0), road.nodes().get(road.nodes().size() - 1))
                .forEach(end -> arms.put(end, arms.getOrDefault(end, 0) + 1)));
        Map<Node, Integer> ids = new HashMap<>();
        UnaryOperator<Point> toDegrees = Antimeridian.unbroken(city);
        Xml.save(folder, "roads.graphml", xml -> {
            xml.open("graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns");
            for (Map.Entry<String, List<String>> scope : KEYS.entrySet()) {
                for (String name : scope.getValue()) {
                    xml.empty("key", "id", name, "for", scope.getKey(), "attr.name", name, "attr.type", "string");
                }
            }
            data(xml.open("graph", "edgedefault", "directed"), "graph", city.getName(), "epsg:4326", "True");
            for (Map.Entry<Node, Integer> node : arms.entrySet()) {
                ids.put(node.getKey(), ids.size() + 1);
                String[] place = place(node.getKey(), toDegrees).split(" ");
                data(xml.open("node", "id", ids.size()), "node", place[0], place[1],
                        Json.rounded(node.getKey().getZ(), 2), node.getValue()).close();
            }
            Map<List<Node>, Integer> parallel = new HashMap<>();
            for (int i = 0; i < 2 * roads.size(); i++) {
                Link link = roads.get(i / 2).first();
                List<Node> nodes = new ArrayList<>(roads.get(i / 2).nodes());
                if (i % 2 == 1) {
                    Collections.reverse(nodes);
                }
                List<Node> ends = List.of(nodes.get(0), nodes.get(nodes.size() - 1));
                xml.open("edge", "source", ids.getOrDefault(ends.get(0), 0), "target", ids.getOrDefault(ends.get(1), 0),
                        "id", parallel.getOrDefault(ends, 0));
                parallel.put(ends, parallel.getOrDefault(ends, 0) + 1);
                double length = IntStream.range(1, nodes.size())
                        .mapToDouble(at -> StrictMath.hypot(nodes.get(at).getX() - nodes.get(at - 1).getX(),
                                nodes.get(at).getY() - nodes.get(at - 1).getY()))
                        .sum();
                data(xml, "edge", i / 2 + 1, Highways.of(link.getRoadClass()), link.getRoadClass().getLiteral(),
                        link.getStructure().getLiteral(), Json.rounded(link.getWidth(), 2), link.getYear(), "False",
                        i % 2 == 1 ? "True" : "False", Json.rounded(length, 3),
                        nodes.stream().map(node -> place(node, toDegrees))
                                .collect(Collectors.joining(", ", "LINESTRING (", ")")))
                        .close();
            }
            xml.close().close();
        });
    }

    private static String place(Node node, UnaryOperator<Point> toDegrees) {
        Point place = toDegrees.apply(new Point(node.getX(), node.getY()));
        return String.format(Locale.ROOT, "%.8f %.8f", place.x(), place.y());
    }

    private static Xml data(Xml xml, String scope, Object... values) throws XMLStreamException {
        for (int i = 0; i < values.length; i++) {
            xml.open("data", "key", KEYS.getOrDefault(scope, List.of()).get(i)).close(values[i]);
        }
        return xml;
    }
}
