package org.machinami.geometry.plane;

import org.machinami.geometry.Point;

/** The ellipsoid that longitudes and latitudes refer to. */
public final class Wgs84 {
    public static final double ECCENTRICITY_SQUARED = 0.00669437999014;
    private static final double SEMI_MAJOR = 6_378_137;

    private Wgs84() {
    }

    /** Metres: the radius of curvature from east to west, at a latitude in radians. */
    public static double primeVertical(double latitude) {
        return SEMI_MAJOR / Math.sqrt(bulge(latitude));
    }

    /** The same from north to south. */
    public static double meridional(double latitude) {
        return primeVertical(latitude) * (1 - ECCENTRICITY_SQUARED) / bulge(latitude);
    }

    /** Metres east and north between two nearby places in degrees, also across the antimeridian. */
    public static Point displacement(Point from, Point to) {
        double latitude = Math.toRadians((from.y() + to.y()) / 2);
        double east = Math.toRadians(Math.IEEEremainder(to.x() - from.x(), 360));
        double north = Math.toRadians(to.y() - from.y());
        return new Point(primeVertical(latitude) * StrictMath.cos(latitude) * east, meridional(latitude) * north);
    }

    /** Metres between two nearby places in degrees. */
    public static double distance(Point from, Point to) {
        return displacement(from, to).distance(new Point(0, 0));
    }

    private static double bulge(double latitude) {
        double sine = StrictMath.sin(latitude);
        return 1 - ECCENTRICITY_SQUARED * sine * sine;
    }
}
