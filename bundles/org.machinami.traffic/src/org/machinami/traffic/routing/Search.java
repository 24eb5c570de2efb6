package org.machinami.traffic.routing;

import org.machinami.core.Journey;
import org.machinami.geometry.graph.MinHeap;

/** A* towards a journey's sink. It keeps its arrays from one search to the next, so it is for one thread. */
final class Search {
    private final MinHeap due = new MinHeap();
    private double[] costs = {};
    private int[] before = {};
    /** The number of the search that last reached a node; its negative once the node is done. */
    private int[] seen = {};
    private int search;

    /** The quickest route from a node, with both its ends; none if there is none. */
    int[] from(Journey journey, int start) {
        if (seen.length < journey.size()) {
            costs = new double[journey.size()];
            before = new int[journey.size()];
            seen = new int[journey.size()];
        }
        search++;
        due.clear();
        int sink = journey.sink();
        double pace = 1 / journey.topSpeed();
        reach(start, -1, 0, 0);
        while (!due.isEmpty()) {
            int node = due.poll();
            if (node == sink) {
                return route(sink);
            }
            int degree = seen[node] == search ? journey.degree(node) : 0;
            seen[node] = -search;
            for (int link = 0; link < degree; link++) {
                int next = journey.neighbour(node, link);
                double cost = costs[node] + journey.seconds(node, link);
                if (seen[next] != -search && (seen[next] != search || cost < costs[next])) {
                    reach(next, node, cost, pace * remaining(journey, next));
                }
            }
        }
        return new int[0];
    }

    /** In a straight line. */
    static double remaining(Journey journey, int node) {
        double east = journey.x(journey.sink()) - journey.x(node);
        double north = journey.y(journey.sink()) - journey.y(node);
        return Math.sqrt(east * east + north * north);
    }

    private void reach(int node, int from, double cost, double rest) {
        seen[node] = search;
        costs[node] = cost;
        before[node] = from;
        due.add(node, cost + rest);
    }

    private int[] route(int last) {
        int length = 0;
        for (int node = last; node >= 0; node = before[node]) {
            length++;
        }
        int[] route = new int[length];
        for (int node = last; node >= 0; node = before[node]) {
            route[--length] = node;
        }
        return route;
    }
}
