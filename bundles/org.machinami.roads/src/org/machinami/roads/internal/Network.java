package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.machinami.geometry.PlanarGraph;
import org.machinami.geometry.PlanarGraph.Spot;
import org.machinami.geometry.Point;
import org.machinami.geometry.Precision;
import org.machinami.model.Ground;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Origin;
import org.machinami.model.city.RoadClass;

/** The roads while they grow: a planar graph, and what each edge is. It reaches the model once, at the end. */
final class Network {
    private static final double BUCKET = 100;

    private final PlanarGraph graph;
    private final List<Stretch> stretches = new ArrayList<>();

    /** What was laid in one go. All the edges that later junctions cut it into share it. */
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

    /** Lays an edge, and returns the node that it ends at. */
    int lay(int from, Spot to, Stretch stretch) {
        int end = node(to);
        graph.addEdge(from, end);
        stretches.add(stretch);
        return end;
    }

    /** The node at a spot, made if there is none. */
    int node(Spot spot) {
        if (spot.edge() != PlanarGraph.NONE) {
            stretches.add(stretches.get(spot.edge()));
            return graph.from(graph.split(spot.edge(), spot.point()));
        }
        return spot.isFree() ? graph.addNode(spot.point()) : spot.node();
    }

    double length() {
        return IntStream.range(0, graph.edgeCount()).mapToDouble(edge -> graph.segment(edge).length()).sum();
    }

    void writeTo(City city, Ground ground) {
        Map<Integer, Node> nodes = new LinkedHashMap<>();
        List<Link> links = new ArrayList<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            Stretch stretch = stretches.get(edge);
            Link link = CityFactory.eINSTANCE.createLink();
            link.setId("l" + edge);
            link.setFrom(nodes.computeIfAbsent(graph.from(edge), node -> modelNode(node, ground)));
            link.setTo(nodes.computeIfAbsent(graph.to(edge), node -> modelNode(node, ground)));
            link.setRoadClass(stretch.roadClass);
            link.setWidth(stretch.width);
            link.setOrigin(stretch.origin);
            link.setStep(stretch.step);
            links.add(link);
        }
        city.getNodes().addAll(nodes.values());
        city.getLinks().addAll(links);
    }

    private Node modelNode(int number, Ground ground) {
        Point point = graph.point(number);
        Node node = CityFactory.eINSTANCE.createNode();
        node.setId("n" + number);
        node.setX(point.x());
        node.setY(point.y());
        node.setZ(Precision.round(ground.heightAt(point.x(), point.y())));
        return node;
    }
}
