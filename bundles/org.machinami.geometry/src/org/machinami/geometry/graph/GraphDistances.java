package org.machinami.geometry.graph;

import java.util.HashMap;
import java.util.Map;

/** Distances along the edges from one node. They are found in order and only as far as they are asked for. */
public final class GraphDistances {
    private final PlanarGraph graph;
    private final Map<Integer, Double> settled = new HashMap<>();
    private final MinHeap open = new MinHeap();

    /** The graph must not change while this is in use. */
    public GraphDistances(PlanarGraph graph, int start) {
        this.graph = graph;
        open.add(start, 0);
    }

    /** The distance to a node, or the limit if it is farther or cannot be reached. */
    public double to(int target, double limit) {
        while (!settled.containsKey(target) && !open.isEmpty() && open.leastKey() < limit) {
            double distance = open.leastKey();
            int node = open.poll();
            if (settled.putIfAbsent(node, distance) == null) {
                for (int edge : graph.edgesAt(node)) {
                    open.add(graph.other(edge, node), distance + graph.segment(edge).length());
                }
            }
        }
        return Math.min(limit, settled.getOrDefault(target, limit));
    }
}
