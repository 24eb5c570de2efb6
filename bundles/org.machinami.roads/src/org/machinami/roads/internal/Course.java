package org.machinami.roads.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.graph.PlanarGraph;
import org.machinami.geometry.graph.PlanarGraph.Spot;
import org.machinami.model.city.Structure;

/** Edges in a row from a node, on which a symbol that lays no road of its own finds its end. */
record Course(GrowingNetwork network, int start, int[] edges) {
    /** The cosine of 30 degrees. */
    private static final double ALONG = 0.866;

    /** The road on the ground that runs on from a node in about a direction, for some metres; it may be empty. */
    static Course along(GrowingNetwork network, int start, double heading, double reach) {
        PlanarGraph graph = network.graph();
        Segment direction = new Segment(new Point(0, 0), new Point(0, 0).moved(heading, 1));
        IntStream.Builder edges = IntStream.builder();
        int node = start;
        for (double gone = 0; gone < reach;) {
            int best = PlanarGraph.NONE;
            double straightest = ALONG;
            for (int edge : graph.edgesAt(node)) {
                double cosine = graph.leaving(edge, node).cosine(direction);
                if (cosine > straightest && network.structure(edge) == Structure.GROUND) {
                    best = edge;
                    straightest = cosine;
                }
            }
            if (best == PlanarGraph.NONE) {
                break;
            }
            edges.add(best);
            gone += graph.segment(best).length();
            node = graph.other(best, node);
        }
        return new Course(network, start, edges.build().toArray());
    }

    double length() {
        return Arrays.stream(edges).mapToDouble(edge -> network.graph().segment(edge).length()).sum();
    }

    /**
     * The spot some metres along, or the end if that comes first. A junction or a corner within the snapping distance
     * is taken instead. It is never the start, nor inside a bridge or a tunnel.
     */
    Spot at(double distance, double snap) {
        PlanarGraph graph = network.graph();
        Spot found = null;
        double junctionOffset = snap;
        double gone = 0;
        int node = start;
        for (int edge : edges) {
            Segment way = graph.leaving(edge, node);
            double share = (distance - gone) / way.length();
            gone += way.length();
            node = graph.other(edge, node);
            if (Math.abs(gone - distance) <= junctionOffset && network.isJunctionOrEnd(node)) {
                junctionOffset = Math.abs(gone - distance);
                found = graph.spot(node);
            } else if (found == null && share <= 1) {
                found = graph.spotOn(edge, way.at(share), LinkFitter.NODE_SPACING);
                found = found.node() == start || network.structure(edge) != Structure.GROUND ? graph.spot(node) : found;
            }
        }
        return found == null ? graph.spot(node) : found;
    }
}
