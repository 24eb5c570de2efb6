package org.machinami.geometry.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Precision;

/**
 * Nodes and straight edges in the plane, on primitive arrays and with a spatial index. Both are numbered from 0 and
 * keep their numbers. It stays planar as long as every new edge has passed {@link #isClear}. For one thread.
 */
public final class PlanarGraph {
    public static final int NONE = -1;

    private final SegmentGrid index;
    private double[] coordinates = new double[64];
    private int[][] arms = new int[32][];
    private int nodeCount;
    private int[] ends = new int[64];
    private int[] sources = new int[32];
    private int edgeCount;

    /** @param bucket the index is fastest if this is about the length of an edge */
    public PlanarGraph(Point southWest, Point northEast, double bucket) {
        index = new SegmentGrid(southWest, northEast, bucket);
    }

    public int nodeCount() {
        return nodeCount;
    }

    public int edgeCount() {
        return edgeCount;
    }

    public Point point(int node) {
        return new Point(coordinates[2 * node], coordinates[2 * node + 1]);
    }

    public int degree(int node) {
        return arms[node].length;
    }

    /** Not to be changed. */
    public int[] edgesAt(int node) {
        return arms[node];
    }

    public int from(int edge) {
        return ends[2 * edge];
    }

    public int to(int edge) {
        return ends[2 * edge + 1];
    }

    public boolean touches(int edge, int node) {
        return from(edge) == node || to(edge) == node;
    }

    /** The end of an edge that is not this node. */
    public int other(int edge, int node) {
        return from(edge) + to(edge) - node;
    }

    /** An edge as seen from one of its ends. */
    public Segment leaving(int edge, int node) {
        return new Segment(point(node), point(other(edge, node)));
    }

    public Segment segment(int edge) {
        return new Segment(point(from(edge)), point(to(edge)));
    }

    public int addNode(Point point) {
        if (nodeCount == arms.length) {
            arms = Arrays.copyOf(arms, nodeCount * 2);
            coordinates = Arrays.copyOf(coordinates, nodeCount * 4);
        }
        coordinates[2 * nodeCount] = Precision.round(point.x());
        coordinates[2 * nodeCount + 1] = Precision.round(point.y());
        arms[nodeCount] = new int[0];
        return nodeCount++;
    }

    public int addEdge(int from, int to) {
        if (2 * edgeCount == ends.length) {
            ends = Arrays.copyOf(ends, edgeCount * 4);
            sources = Arrays.copyOf(sources, edgeCount * 2);
        }
        sources[edgeCount] = NONE;
        ends[2 * edgeCount] = from;
        ends[2 * edgeCount + 1] = to;
        attach(from, edgeCount);
        attach(to, edgeCount);
        index.add(edgeCount, coordinates[2 * from], coordinates[2 * from + 1], coordinates[2 * to],
                coordinates[2 * to + 1]);
        return edgeCount++;
    }

    /** Ends an edge at a new node on it, and returns the new edge that carries on from there. */
    public int split(int edge, Point point) {
        int node = addNode(point);
        int to = to(edge);
        ends[2 * edge + 1] = node;
        attach(node, edge);
        detach(to, edge);
        int piece = addEdge(node, to);
        sources[piece] = edge;
        return piece;
    }

    /** The edge that this one was split from, or {@link #NONE}. */
    public int source(int edge) {
        return sources[edge];
    }

    /** Undoes every addition and split since the graph had these counts. */
    public void rollBack(int earlierNodeCount, int earlierEdgeCount) {
        while (edgeCount > earlierEdgeCount) {
            int edge = --edgeCount;
            detach(from(edge), edge);
            detach(to(edge), edge);
            if (sources[edge] != NONE) {
                ends[2 * sources[edge] + 1] = to(edge);
                attach(to(edge), sources[edge]);
            }
        }
        nodeCount = earlierNodeCount;
        index.truncate(edgeCount);
    }

    private void detach(int node, int edge) {
        int[] rest = new int[degree(node) - 1];
        int count = 0;
        for (int arm : arms[node]) {
            if (arm != edge) {
                rest[count++] = arm;
            }
        }
        arms[node] = rest;
    }

    private void attach(int node, int edge) {
        arms[node] = Arrays.copyOf(arms[node], degree(node) + 1);
        arms[node][degree(node) - 1] = edge;
    }

    /** Every edge within a distance of the box that two points span, and some more, in ascending order. */
    public int[] edgesNear(Point a, Point b, double distance) {
        return index.near(Math.min(a.x(), b.x()) - distance, Math.min(a.y(), b.y()) - distance,
                Math.max(a.x(), b.x()) + distance, Math.max(a.y(), b.y()) + distance);
    }

    /** Whether one of the edges near a point passes a test. It stops at the first. */
    public boolean anyEdgeNear(Point point, double distance, IntPredicate test) {
        return index.anyNear(point.x() - distance, point.y() - distance, point.x() + distance, point.y() + distance,
                test);
    }

    /** A point with its place in the graph: a node, a point inside an edge, or neither. */
    public record Spot(Point point, int node, int edge) {
        public static Spot free(Point point) {
            return new Spot(point.rounded(), NONE, NONE);
        }

        public boolean isFree() {
            return node == NONE && edge == NONE;
        }
    }

    public Spot spot(int node) {
        return new Spot(point(node), node, NONE);
    }

    /** The point of an edge, or the edge's nearer node if that is within a distance. */
    public Spot spotOn(int edge, Point point, double snap) {
        int nearer = point(from(edge)).distance(point) <= point(to(edge)).distance(point) ? from(edge) : to(edge);
        return point(nearer).distance(point) <= Math.max(snap, Precision.CLEARANCE) ? spot(nearer)
                : new Spot(point.rounded(), NONE, edge);
    }

    /**
     * Whether an edge between two spots would keep its distance from the edges that it does not meet, and its angle to
     * those that it does.
     *
     * @param gap the least distance, which is never taken below {@link Precision#CLEARANCE}
     * @param maxCosine the cosine of the least angle
     */
    public boolean isClear(Spot start, Spot end, double gap, double maxCosine) {
        Segment way = new Segment(start.point(), end.point());
        double clearance = Math.max(gap, Precision.CLEARANCE);
        if (way.length() < clearance) {
            return false;
        }
        for (int edge : edgesNear(way.from(), way.to(), clearance)) {
            boolean atStart = meets(edge, start);
            boolean atEnd = meets(edge, end);
            if (atStart && atEnd || atStart && !leavesClear(edge, start, end.point(), maxCosine)
                    || atEnd && !leavesClear(edge, end, start.point(), maxCosine)
                    || !atStart && !atEnd && way.distance(segment(edge)) < clearance) {
                return false;
            }
        }
        return true;
    }

    public boolean meets(int edge, Spot spot) {
        return edge == spot.edge() || touches(edge, spot.node());
    }

    private boolean leavesClear(int edge, Spot spot, Point towards, double maxCosine) {
        Segment way = new Segment(spot.point(), towards);
        for (int node : new int[] {from(edge), to(edge)}) {
            if (node != spot.node() && (way.cosine(new Segment(spot.point(), point(node))) > maxCosine
                    || way.distance(point(node)) < Precision.CLEARANCE)) {
                return false;
            }
        }
        return segment(edge).distance(towards) >= Precision.CLEARANCE;
    }
}
