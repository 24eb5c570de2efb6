package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Noding;
import org.machinami.geometry.plane.Precision;
import org.machinami.model.city.Structure;

/** The pieces of a mapped network as a graph, which need not be planar. */
final class MappedGraph {
    private final List<Noding.Piece<RoadKind>> pieces;
    private final List<Point> points = new ArrayList<>();
    private final List<List<Integer>> arms = new ArrayList<>();
    private final int[] ends;
    private final List<Crossing> crossings = new ArrayList<>();
    private final BitSet apart = new BitSet();

    /** Two edges that pass one another without a junction. */
    record Crossing(int upper, int lower, Point place) {
    }

    MappedGraph(List<Noding.Piece<RoadKind>> pieces) {
        this.pieces = pieces;
        ends = new int[2 * pieces.size()];
        Map<Point, Integer> numbers = new HashMap<>();
        for (int i = 0; i < ends.length; i++) {
            ends[i] = numbers.computeIfAbsent(i % 2 == 0 ? line(i / 2).from() : line(i / 2).to(), point -> {
                points.add(point);
                arms.add(new ArrayList<>());
                return points.size() - 1;
            });
            arms.get(ends[i]).add(i / 2);
        }
        STRtree index = new STRtree();
        IntStream.range(0, pieces.size()).forEach(edge -> index.insert(box(edge), edge));
        IntStream.range(0, pieces.size()).filter(edge -> kind(edge).structure() != Structure.GROUND).forEach(
                edge -> index.query(box(edge), hit -> compare(edge, hit instanceof Integer other ? other : edge)));
    }

    private Envelope box(int edge) {
        Envelope box = new Envelope(line(edge).from().x(), line(edge).to().x(), line(edge).from().y(),
                line(edge).to().y());
        box.expandBy(Precision.CLEARANCE);
        return box;
    }

    private void compare(int edge, int other) {
        boolean joined = IntStream.of(from(edge), to(edge)).anyMatch(node -> node == from(other) || node == to(other));
        if (!joined && line(edge).distance(line(other)) < Precision.CLEARANCE / 10) {
            double share = line(edge).crossing(line(other));
            Point place = line(edge).at(Double.isNaN(share) ? 0.5 : share);
            apart.set(edge);
            crossings.add(rank(edge) > rank(other) || rank(edge) == rank(other) && edge > other
                    ? new Crossing(edge, other, place) : new Crossing(other, edge, place));
        }
    }

    private int rank(int edge) {
        return kind(edge).layer() + switch (kind(edge).structure()) {
            case BRIDGE -> 100;
            case GROUND -> 0;
            case TUNNEL -> -100;
        };
    }

    List<Crossing> crossings() {
        return crossings;
    }

    /** Whether it is a bridge or a tunnel that crosses some other edge. Without those the graph is planar. */
    boolean isApart(int edge) {
        return apart.get(edge);
    }

    int nodeCount() {
        return points.size();
    }

    int edgeCount() {
        return pieces.size();
    }

    Point point(int node) {
        return points.get(node);
    }

    List<Integer> arms(int node) {
        return arms.get(node);
    }

    int from(int edge) {
        return ends[2 * edge];
    }

    int to(int edge) {
        return ends[2 * edge + 1];
    }

    int other(int edge, int node) {
        return from(edge) + to(edge) - node;
    }

    double length(int edge) {
        return line(edge).length();
    }

    RoadKind kind(int edge) {
        return pieces.get(edge).source();
    }

    private Segment line(int edge) {
        return pieces.get(edge).line();
    }
}
