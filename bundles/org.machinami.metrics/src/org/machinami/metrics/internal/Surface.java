package org.machinami.metrics.internal;

import org.machinami.geometry.Point;

/** Distances and directions between nearby points, on a plane or on the WGS 84 ellipsoid. */
enum Surface {
    PLANE, ELLIPSOID;

    private static final double SEMI_MAJOR = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

    /** Metres east and north from one point to another. */
    Point displacement(Point from, Point to) {
        Point difference = new Point(to.x() - from.x(), to.y() - from.y());
        if (this == PLANE) {
            return difference;
        }
        double latitude = Math.toRadians((from.y() + to.y()) / 2);
        double sine = StrictMath.sin(latitude);
        double bulge = 1 - ECCENTRICITY_SQUARED * sine * sine;
        double primeVertical = SEMI_MAJOR / Math.sqrt(bulge);
        double meridional = primeVertical * (1 - ECCENTRICITY_SQUARED) / bulge;
        return new Point(primeVertical * StrictMath.cos(latitude) * Math.toRadians(difference.x()),
                meridional * Math.toRadians(difference.y()));
    }

    double distance(Point from, Point to) {
        return displacement(from, to).distance(new Point(0, 0));
    }
}
