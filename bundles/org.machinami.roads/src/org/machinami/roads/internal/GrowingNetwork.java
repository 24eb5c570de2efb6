package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.graph.PlanarGraph;
import org.machinami.geometry.graph.PlanarGraph.Spot;
import org.machinami.geometry.plane.Precision;
import org.machinami.lsystem.Rule;
import org.machinami.model.Ground;
import org.machinami.model.city.Structure;

/** The roads while they grow: a planar graph, and what each edge is. It reaches the model once, at the end. */
final class GrowingNetwork {
    private static final double BUCKET = 100;
    /** The cosine of 30 degrees; a road that bends more has a corner. */
    private static final double STRAIGHT_ON = 0.866;

    private final PlanarGraph graph;
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Structure> structures = new ArrayList<>();
    private final List<Deck> decks = new ArrayList<>();
    private double[] heights = new double[64];
    private int[] years = new int[64];
    private int year;
    private long firings;

    /**
     * A bridge or a tunnel where it passes other roads. It is no edge of the graph, which so stays planar.
     *
     * @param edgeCount the graph's, once the ramps were laid
     */
    record Deck(int from, int to, Stretch stretch, Structure structure, int edgeCount) {
    }

    GrowingNetwork(Ground ground) {
        graph = new PlanarGraph(new Point(ground.west(), ground.south()), new Point(ground.east(), ground.north()),
                BUCKET);
    }

    PlanarGraph graph() {
        return graph;
    }

    int year() {
        return year;
    }

    void beginYear() {
        year++;
    }

    Stretch.Firing fire(Rule rule, int step) {
        return new Stretch.Firing(rule, year, step, firings++);
    }

    Stretch stretch(int edge) {
        return stretches.get(edge);
    }

    Structure structure(int edge) {
        return structures.get(edge);
    }

    int yearOf(int node) {
        return years[node];
    }

    List<Deck> decks() {
        return decks;
    }

    void span(int from, int to, Stretch stretch, Structure structure) {
        decks.add(new Deck(from, to, stretch, structure, graph.edgeCount()));
    }

    /** Whether a node is the top of a flyover's ramp, which no other road can reach. */
    boolean isAloft(int node) {
        return node != PlanarGraph.NONE && graph.degree(node) == 1
                && structure(graph.edgesAt(node)[0]) == Structure.BRIDGE
                && decks.stream().anyMatch(deck -> deck.from() == node || deck.to() == node);
    }

    /** Whether a node is a junction, a dead end or a corner, rather than a mere point on a road. */
    boolean isJunctionOrEnd(int node) {
        if (graph.degree(node) != 2) {
            return true;
        }
        int[] arms = graph.edgesAt(node);
        return graph.leaving(arms[0], node).cosine(graph.leaving(arms[1], node)) > -STRAIGHT_ON;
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
        if (node == heights.length) {
            heights = Arrays.copyOf(heights, 2 * node);
            years = Arrays.copyOf(years, 2 * node);
        }
        heights[node] = station.z();
        years[node] = year;
        return node;
    }

    private int split(Spot spot) {
        stretches.add(stretches.get(spot.edge()));
        structures.add(structures.get(spot.edge()));
        return graph.from(graph.split(spot.edge(), spot.point()));
    }

    /** Takes back all that was laid since the graph had these counts. */
    void rollBack(int nodeCount, int edgeCount) {
        graph.rollBack(nodeCount, edgeCount);
        decks.removeIf(deck -> deck.edgeCount() > edgeCount);
        stretches.subList(edgeCount, stretches.size()).clear();
        structures.subList(edgeCount, structures.size()).clear();
    }

    double length() {
        return IntStream.range(0, graph.edgeCount()).mapToDouble(edge -> graph.segment(edge).length()).sum();
    }
}
