package org.machinami.metrics.internal;

import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Wgs84;

/** Distances and directions between nearby points, on a plane or on the WGS 84 ellipsoid. */
enum Measure {
    PLANE, ELLIPSOID;

    /** Metres east and north from one point to another. */
    Point displacement(Point from, Point to) {
        return this == PLANE ? new Point(to.x() - from.x(), to.y() - from.y()) : Wgs84.displacement(from, to);
    }

    double distance(Point from, Point to) {
        return displacement(from, to).distance(new Point(0, 0));
    }
}
