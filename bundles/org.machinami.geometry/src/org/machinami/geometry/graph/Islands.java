package org.machinami.geometry.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

import org.machinami.geometry.Point;

/** The parts of a growing graph that do not hang together, and which face each of them lies in. */
final class Islands {
    /** Coordinates are whole millimetres, so a ray this far off a node passes through none. */
    private static final double NUDGE = 0.0005;

    private final PlanarGraph graph;
    /** A forest of nodes. The root of each tree is its westernmost node. */
    private int[] leaders = {};
    private final Set<Integer> roots = new TreeSet<>();
    private double west = Double.POSITIVE_INFINITY;

    Islands(PlanarGraph graph) {
        this.graph = graph;
    }

    void add(int edge) {
        if (leaders.length < graph.nodeCount()) {
            int known = leaders.length;
            leaders = Arrays.copyOf(leaders, 2 * graph.nodeCount());
            Arrays.setAll(leaders, node -> node < known ? leaders[node] : node);
        }
        int a = root(graph.from(edge));
        int b = root(graph.to(edge));
        int root = graph.point(a).x() <= graph.point(b).x() ? a : b;
        leaders[a] = root;
        leaders[b] = root;
        roots.remove(a + b - root);
        roots.add(root);
        west = Math.min(west, graph.point(root).x());
    }

    private int root(int start) {
        int node = start;
        while (leaders[node] != node) {
            leaders[node] = leaders[leaders[node]];
            node = leaders[node];
        }
        return node;
    }

    /** For the walk round the outside of each part: another walk round the same face, which lies further west. */
    Map<Integer, Integer> hosts(FaceWalks walks) {
        Map<Integer, Integer> hosts = new HashMap<>();
        for (int root : roots.size() > 1 ? roots : Set.<Integer>of()) {
            Point start = graph.point(root);
            int side = sideWestOf(new Point(start.x(), start.y() + NUDGE));
            if (side != PlanarGraph.NONE) {
                hosts.put(walks.through(walks.clockwiseFrom(root, new Point(start.x() - 1, start.y()))),
                        walks.through(side));
            }
        }
        return hosts;
    }

    private int sideWestOf(Point point) {
        int side = PlanarGraph.NONE;
        double nearest = Double.NEGATIVE_INFINITY;
        for (int edge : graph.edgesNear(new Point(west, point.y()), point, 0)) {
            Point a = graph.point(graph.from(edge));
            Point b = graph.point(graph.to(edge));
            if (a.y() > point.y() != b.y() > point.y()) {
                double x = a.x() + (point.y() - a.y()) / (b.y() - a.y()) * (b.x() - a.x());
                if (x < point.x() - NUDGE && x > nearest) {
                    nearest = x;
                    // Heading south, the east is on the left.
                    side = 2 * edge + (a.y() > b.y() ? 0 : 1);
                }
            }
        }
        return side;
    }
}
