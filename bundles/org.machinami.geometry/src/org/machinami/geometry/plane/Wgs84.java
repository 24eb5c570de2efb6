package org.machinami.geometry.plane;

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

    private static double bulge(double latitude) {
        double sine = StrictMath.sin(latitude);
        return 1 - ECCENTRICITY_SQUARED * sine * sine;
    }
}
