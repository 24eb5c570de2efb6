package org.machinami.io.dem.internal.crs;

/** The shape that a datum gives the Earth, in metres. */
public record Ellipsoid(double semiMajor, double semiMinor) {
    /** Metres by which files round the axes, and by which GRS 80 and WGS 84 differ. */
    private static final double TOLERANCE = 1;
    public static final Ellipsoid WGS84 = of(6_378_137, 298.257223563);

    /** @param inverseFlattening 0 for a sphere */
    public static Ellipsoid of(double semiMajor, double inverseFlattening) {
        return new Ellipsoid(semiMajor, inverseFlattening == 0 ? semiMajor : semiMajor * (1 - 1 / inverseFlattening));
    }

    boolean isLike(Ellipsoid other) {
        return Math.abs(semiMajor - other.semiMajor) < TOLERANCE && Math.abs(semiMinor - other.semiMinor) < TOLERANCE;
    }

    /** Damaged files, and those of other planets, state other sizes. */
    boolean isEarth() {
        return Math.abs(semiMajor / WGS84.semiMajor - 1) < 0.01 && semiMinor <= semiMajor
                && semiMinor > 0.99 * semiMajor;
    }
}
