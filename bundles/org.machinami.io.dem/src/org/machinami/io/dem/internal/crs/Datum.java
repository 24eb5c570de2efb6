package org.machinami.io.dem.internal.crs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.machinami.geometry.Point;

/**
 * A geodetic datum.
 *
 * @param code in the EPSG dataset; 0 if it is not listed
 * @param meridian degrees east of Greenwich from which it counts longitudes
 * @param shifts its ways to WGS 84, the best first
 */
public record Datum(int code, Ellipsoid ellipsoid, double meridian, List<Shift> shifts) {
    private static final double MERIDIAN_TOLERANCE = 1e-4;

    /**
     * A Helmert transformation to WGS 84, and the area in which it holds.
     *
     * @param terms as PROJ's {@code towgs84} has them
     */
    public record Shift(double west, double south, double east, double north, String terms) {
        boolean holdsAt(Point place) {
            boolean crossesAntimeridian = west > east;
            boolean isBetween = crossesAntimeridian ? place.x() >= west || place.x() <= east
                    : place.x() >= west && place.x() <= east;
            return isBetween && place.y() >= south && place.y() <= north;
        }
    }

    /** The listed datum of one of the names that has this shape and meridian, or else one of which no more is known. */
    public static Datum identified(List<String> names, Ellipsoid ellipsoid, double meridian) {
        return names.stream().flatMap(Epsg::datumsNamed)
                .filter(listed -> listed.ellipsoid.isLike(ellipsoid)
                        && Math.abs(listed.meridian - meridian) < MERIDIAN_TOLERANCE)
                .findFirst().orElse(new Datum(0, ellipsoid, meridian, List.of()));
    }

    /** With the three or seven numbers that a file states, for where the catalogue has none. Others are no shift. */
    public Datum withStatedShift(double... terms) {
        if (terms.length != 3 && terms.length != 7 || !Arrays.stream(terms).allMatch(Double::isFinite)) {
            return this;
        }
        List<Shift> more = new ArrayList<>(shifts);
        more.add(new Shift(-180, -90, 180, 90,
                Arrays.stream(terms).mapToObj(MapProjection::plain).collect(Collectors.joining(","))));
        return new Datum(code, ellipsoid, meridian, more);
    }

    Optional<Shift> shiftAt(Point lonLat) {
        return shifts.stream().filter(shift -> shift.holdsAt(lonLat)).findFirst();
    }

    /** Datums on the ellipsoid of the satellites lie within a few metres of WGS 84. */
    boolean needsShift() {
        return !ellipsoid.isLike(Ellipsoid.WGS84);
    }

    /** Its part of a PROJ string. The axes are given, because Proj4J misreads a flattening. */
    String terms(Optional<Shift> shift) {
        return "+a=" + MapProjection.plain(ellipsoid.semiMajor()) + " +b=" + MapProjection.plain(ellipsoid.semiMinor())
                + shift.map(known -> " +towgs84=" + known.terms()).orElse("")
                + (meridian == 0 ? "" : " +pm=" + MapProjection.plain(meridian));
    }
}
