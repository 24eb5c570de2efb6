package org.machinami.geometry;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.machinami.geometry.internal.MendedRegistry;

/** Converts between a coordinate system and WGS 84 longitude and latitude. For one thread at a time. */
public final class Projection {
    private static final String WGS84 = "+proj=longlat +datum=WGS84 +no_defs";
    private static final Pattern LONGITUDE_WRAP = Pattern.compile("\\s\\+lon_wrap=(-?\\d+(\\.\\d+)?)");
    private static final Pattern ANGLE =
            Pattern.compile("\\+(lon_\\w|lonc|lat_\\w+|pm|alpha|gamma)=([-+]?\\d+\\.?\\d*([eE][-+]?\\d+)?)");
    private static final double TURN = 360;
    /** Proj4J brings an angle into range turn by turn, which for a damaged number would take for ever. */
    private static final double WIDEST_ANGLE = 2 * TURN;
    private static final Point NOWHERE = new Point(Double.NaN, Double.NaN);

    private final CoordinateTransform forward;
    private final CoordinateTransform inverse;
    private final double easting;
    private final double northing;
    /** The middle of the longitudes of a geographic system that runs past 180 degrees; NaN for any other system. */
    private final double middleLongitude;

    /**
     * @param definition a PROJ string
     * @param easting where x = 0 lies in that system
     * @param northing where y = 0 lies in that system
     * @throws IllegalArgumentException if the definition is not understood
     */
    public Projection(String definition, double easting, double northing) {
        this.easting = easting;
        this.northing = northing;
        requireAngles(definition);
        Matcher wrap = LONGITUDE_WRAP.matcher(definition);
        middleLongitude = wrap.find() ? Double.parseDouble(wrap.group(1)) : Double.NaN;
        try {
            CoordinateReferenceSystem lonLat = MendedRegistry.system(WGS84);
            CoordinateReferenceSystem system = MendedRegistry.system(wrap.replaceFirst(""));
            forward = new CoordinateTransformFactory().createTransform(lonLat, system);
            inverse = new CoordinateTransformFactory().createTransform(system, lonLat);
        } catch (Proj4jException | IllegalStateException e) {
            throw new IllegalArgumentException(
                    Objects.requireNonNullElse(e.getMessage(), "its parameters do not fit together"), e);
        }
    }

    private static void requireAngles(String definition) {
        Matcher angle = ANGLE.matcher(definition);
        while (angle.find()) {
            if (Math.abs(Double.parseDouble(angle.group(2))) > WIDEST_ANGLE) {
                throw new IllegalArgumentException(angle.group() + " is no angle in degrees");
            }
        }
    }

    /** The PROJ string of a transverse Mercator system in metres that is true to scale at its origin. */
    public static String centredOn(double lon, double lat) {
        return String.format(Locale.ROOT,
                "+proj=tmerc +lat_0=%.6f +lon_0=%.6f +k=1 +x_0=0 +y_0=0 +datum=WGS84 +units=m +no_defs", lat, lon);
    }

    /** Longitude as x and latitude as y, in degrees; not finite if the system does not reach the point. */
    public Point toLonLat(double x, double y) {
        return transform(inverse, wrapped(x + easting, 0), y + northing);
    }

    /** Not finite if the system does not reach the place. */
    public Point fromLonLat(double lon, double lat) {
        Point point = Math.abs(lon) <= WIDEST_ANGLE ? transform(forward, lon, lat) : NOWHERE;
        return new Point(wrapped(point.x(), middleLongitude) - easting, point.y() - northing);
    }

    /** An x of this system; if it is a longitude that may wrap, the one within half a turn of a middle. */
    private double wrapped(double x, double middle) {
        return Double.isNaN(middleLongitude) ? x : x - TURN * Math.rint((x - middle) / TURN);
    }

    private static Point transform(CoordinateTransform transform, double x, double y) {
        try {
            ProjCoordinate result = transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
            return new Point(result.x, result.y);
        } catch (Proj4jException | IllegalStateException e) {
            return NOWHERE;
        }
    }
}
