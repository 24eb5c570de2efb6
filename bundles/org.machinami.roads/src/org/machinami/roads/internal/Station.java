package org.machinami.roads.internal;

import org.machinami.geometry.Point;
import org.machinami.geometry.graph.PlanarGraph.Spot;

/** A spot on a road, present or planned, with the height of the road there. */
record Station(Spot spot, double z) {
    static Station free(Point point, double z) {
        return new Station(Spot.free(point), z);
    }

    Point point() {
        return spot.point();
    }
}
