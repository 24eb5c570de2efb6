package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.machinami.geometry.PlanarGraph;
import org.machinami.geometry.PlanarGraph.Spot;
import org.machinami.geometry.Point;
import org.machinami.geometry.Precision;
import org.machinami.geometry.Segment;
import org.machinami.model.Ground;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Origin;
import org.machinami.model.city.RoadClass;
import org.machinami.model.city.Structure;

/** The roads while they grow: a planar graph, and what each edge is. It reaches the model once, at the end. */
final class Network {
    private static final double BUCKET = 100;

    private final PlanarGraph graph;
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Structure> structures = new ArrayList<>();
    private double[] heights = new double[64];

    /** What one symbol laid. All its edges share it, also those that later junctions cut from them. */
    static final class Stretch {
        private final Origin origin;
        private final int step;
        private RoadClass roadClass;
        private double width;

        Stretch(RoadClass roadClass, double width, Origin origin, int step) {
            this.roadClass = roadClass;
            this.width = width;
            this.origin = origin;
            this.step = step;
        }

        double width() {
            return width;
        }

        void become(RoadClass newClass, double newWidth) {
            roadClass = newClass;
            width = newWidth;
        }
    }

    Network(Ground ground) {
        graph = new PlanarGraph(new Point(ground.west(), ground.south()), new Point(ground.east(), ground.north()),
                BUCKET);
    }

    PlanarGraph graph() {
        return graph;
    }

    Structure structure(int edge) {
        return structures.get(edge);
    }

    Station station(int node) {
        return new Station(graph.spot(node), heights[node]);
    }

    /** A spot on a road, at the road's height. */
    Station station(Spot spot) {
        if (spot.node() != PlanarGraph.NONE) {
            return station(spot.node());
        }
        Segment edge = graph.segment(spot.edge());
        double start = heights[graph.from(spot.edge())];
        double share = edge.from().distance(spot.point()) / edge.length();
        return new Station(spot, Precision.round(start + share * (heights[graph.to(spot.edge())] - start)));
    }

    /** Lays an edge, and returns the node that it ends at. */
    int lay(int from, Station to, Structure structure, Stretch stretch) {
        int end = node(to);
        graph.addEdge(from, end);
        stretches.add(stretch);
        structures.add(structure);
        return end;
    }

    /** The node at a station, made if there is none. */
    int node(Station station) {
        Spot spot = station.spot();
        if (spot.node() != PlanarGraph.NONE) {
            return spot.node();
        }
        int node = spot.isFree() ? graph.addNode(spot.point()) : split(spot);
        heights = node < heights.length ? heights : Arrays.copyOf(heights, 2 * node);
        heights[node] = station.z();
        return node;
    }

    private int split(Spot spot) {
        stretches.add(stretches.get(spot.edge()));
        structures.add(structures.get(spot.edge()));
        return graph.from(graph.split(spot.edge(), spot.point()));
    }

    double length() {
        return IntStream.range(0, graph.edgeCount()).mapToDouble(edge -> graph.segment(edge).length()).sum();
    }

    void writeTo(City city) {
        Map<Integer, Node> nodes = new LinkedHashMap<>();
        List<Link> links = new ArrayList<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            Stretch stretch = stretches.get(edge);
            Link link = CityFactory.eINSTANCE.createLink();
            link.setId("l" + edge);
            link.setFrom(nodes.computeIfAbsent(graph.from(edge), this::modelNode));
            link.setTo(nodes.computeIfAbsent(graph.to(edge), this::modelNode));
            link.setRoadClass(stretch.roadClass);
            link.setStructure(structures.get(edge));
            link.setWidth(stretch.width);
            link.setOrigin(stretch.origin);
            link.setStep(stretch.step);
            links.add(link);
        }
        city.getNodes().addAll(nodes.values());
        city.getLinks().addAll(links);
    }

    private Node modelNode(int number) {
        Point point = graph.point(number);
        Node node = CityFactory.eINSTANCE.createNode();
        node.setId("n" + number);
        node.setX(point.x());
        node.setY(point.y());
        node.setZ(heights[number]);
        return node;
    }
}
