package org.machinami.io.dem.internal.crs;

import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;

/**
 * A horizontal coordinate system.
 *
 * @param code in the EPSG dataset; 0 if it is not listed
 * @param projection null if its coordinates are longitude and latitude
 * @param unit metres in one, or degrees if it has no projection
 */
public record ReferenceSystem(int code, Datum datum, @Nullable MapProjection projection, double unit) {
    public static final String CUSTOM = "custom";
    private static final String WEB_MERCATOR_SPHERE = " +a=6378137 +b=6378137 +nadgrids=@null";
    /** Files print the two feet with few digits, and they differ by two in a million. */
    private static final double UNIT_TOLERANCE = 1e-7;

    /**
     * The system as it holds at one place.
     *
     * @param definition a PROJ string; if it is geographic, in degrees
     * @param isShiftMissing whether places may be some hundred metres off
     */
    public record Local(String definition, boolean isShiftMissing) {
    }

    /**
     * One that a file spells out. It gets the code of a listed system that equals it.
     *
     * @throws UnknownSystemException if its numbers are not those of a system on Earth
     */
    public static ReferenceSystem spelt(Datum datum, @Nullable MapProjection projection, double unit) {
        if (!datum.ellipsoid().isEarth() || !(Math.abs(datum.meridian()) <= 180)) {
            throw new UnknownSystemException("ellipsoid");
        }
        if (!(unit > 0 && Double.isFinite(unit))) {
            throw new UnknownSystemException("unit");
        }
        ReferenceSystem system = new ReferenceSystem(0, datum, projection, unit);
        return Epsg.systemsOn(datum, projection != null).filter(system::isLike).findFirst()
                .map(listed -> new ReferenceSystem(listed.code, datum, listed.projection, listed.unit)).orElse(system);
    }

    /** @throws UnknownSystemException if the catalogue lacks it */
    public static ReferenceSystem listed(int code) {
        return Epsg.system(code).orElseThrow(() -> new UnknownSystemException("coordinate system EPSG:" + code));
    }

    public String name() {
        return code == 0 ? CUSTOM : "EPSG:" + code;
    }

    public boolean hasUnit(double other) {
        return Math.abs(unit / other - 1) < UNIT_TOLERANCE;
    }

    public boolean isLike(ReferenceSystem other) {
        MapProjection own = projection;
        MapProjection others = other.projection;
        boolean isSameProjection = own == null || others == null ? own == others : own.isLike(others);
        return datum.code() == other.datum.code() && hasUnit(other.unit) && isSameProjection;
    }

    /**
     * An old datum needs another shift in each region, so the definition depends on the place.
     *
     * @param place in this system, or in degrees if it is geographic
     */
    public Local at(Point place) {
        String unshifted = definition(Optional.empty());
        Point rough = lonLat(unshifted, place);
        if (!rough.isFinite()) {
            // The terrain reports that the system does not reach the place.
            return new Local(unshifted, false);
        }
        Optional<Datum.Shift> shift = datum.shiftAt(rough);
        String best = definition(shift);
        boolean isShiftMissing = shift.isEmpty() && datum.needsShift();
        return new Local(Proj4jCatalogue.agreeing(code, best, place).orElse(best), isShiftMissing);
    }

    static Point lonLat(String definition, Point place) {
        try {
            return new Projection(definition, 0, 0).toLonLat(place.x(), place.y());
        } catch (IllegalArgumentException e) {
            return new Point(Double.NaN, Double.NaN);
        }
    }

    private String definition(Optional<Datum.Shift> shift) {
        MapProjection known = projection;
        if (known == null) {
            return "+proj=longlat " + datum.terms(shift) + " +no_defs";
        }
        String terms = known.terms(datum.ellipsoid());
        terms = known.method().equals(MapProjection.WEB_MERCATOR)
                ? terms.replace(MapProjection.WEB_MERCATOR, "merc") + WEB_MERCATOR_SPHERE
                : terms + " " + datum.terms(shift);
        return terms + " +to_meter=" + MapProjection.plain(unit) + " +no_defs";
    }
}
