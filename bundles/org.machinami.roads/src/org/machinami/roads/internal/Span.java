package org.machinami.roads.internal;

import java.util.Arrays;

import org.machinami.geometry.graph.PlanarGraph;

/** A part of a stretch between two of its nodes, in the direction that it was laid. */
record Span(Stretch stretch, int start, int end) {
    /** Its edges as they are now, in order. */
    int[] edges(GrowingNetwork network) {
        PlanarGraph graph = network.graph();
        int[] edges = new int[4];
        int count = 0;
        for (int node = start; count == 0 || node != end; node = graph.to(edges[count++])) {
            edges = count < edges.length ? edges : Arrays.copyOf(edges, 2 * count);
            for (int edge : graph.edgesAt(node)) {
                if (graph.from(edge) == node && network.stretch(edge) == stretch) {
                    edges[count] = edge;
                }
            }
        }
        return Arrays.copyOf(edges, count);
    }

    double length(GrowingNetwork network) {
        double length = 0;
        for (int edge : edges(network)) {
            length += network.graph().segment(edge).length();
        }
        return length;
    }
}
