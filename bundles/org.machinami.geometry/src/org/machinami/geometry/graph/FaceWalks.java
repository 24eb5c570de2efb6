package org.machinami.geometry.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.machinami.geometry.Point;

/**
 * Walks round the faces of a graph as it is now, each walk once. Half-edge 2e runs along edge e and 2e + 1 against it;
 * the face of a half-edge is on its left.
 */
final class FaceWalks {
    private final PlanarGraph graph;
    private final List<int[]> walks = new ArrayList<>();
    private final Map<Integer, Integer> walkOf = new HashMap<>();

    FaceWalks(PlanarGraph graph) {
        this.graph = graph;
    }

    static int tail(PlanarGraph graph, int side) {
        return side % 2 == 0 ? graph.from(side / 2) : graph.to(side / 2);
    }

    int count() {
        return walks.size();
    }

    int[] sides(int walk) {
        return walks.get(walk);
    }

    /** The number of the walk that holds a half-edge; it is traced if it is new. */
    int through(int first) {
        Integer known = walkOf.get(first);
        if (known != null) {
            return known;
        }
        IntStream.Builder sides = IntStream.builder();
        int side = first;
        do {
            sides.add(side);
            walkOf.put(side, walks.size());
            side = clockwiseFrom(tail(graph, side ^ 1), graph.point(tail(graph, side)));
        } while (side != first);
        walks.add(sides.build().toArray());
        return walks.size() - 1;
    }

    /** The half-edge that leaves a node next, clockwise, after the direction to a point. */
    int clockwiseFrom(int node, Point point) {
        Point here = graph.point(node);
        double back = bearing(here, point);
        int best = PlanarGraph.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int edge : graph.edgesAt(node)) {
            double turn = back - bearing(here, graph.point(graph.other(edge, node)));
            turn += turn <= 0 ? 4 : 0;
            if (turn < least) {
                least = turn;
                best = 2 * edge + (graph.from(edge) == node ? 0 : 1);
            }
        }
        return best;
    }

    /** From 0 up to 4 round the circle, in the order of the angles and without their cost. */
    private static double bearing(Point from, Point to) {
        double east = to.x() - from.x();
        double north = to.y() - from.y();
        double share = east / (Math.abs(east) + Math.abs(north));
        return north >= 0 ? 1 - share : 3 + share;
    }

    /** The simple rings of a walk. Roads that have its face on both sides, such as dead ends, drop out. */
    List<Face.Ring> rings(int walk) {
        List<Face.Ring> rings = new ArrayList<>();
        int[] open = new int[sides(walk).length];
        int size = 0;
        Map<Integer, Integer> leftAt = new HashMap<>();
        for (int side : sides(walk)) {
            leftAt.put(tail(graph, side), size);
            open[size++] = side;
            Integer since = leftAt.get(tail(graph, side ^ 1));
            if (since != null) {
                if (size - since > 2) {
                    rings.add(Face.Ring.of(graph, Arrays.copyOfRange(open, since, size)));
                }
                while (size > since) {
                    leftAt.remove(tail(graph, open[--size]));
                }
            }
        }
        return rings;
    }
}
