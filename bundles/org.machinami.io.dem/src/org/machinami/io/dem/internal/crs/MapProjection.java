package org.machinami.io.dem.internal.crs;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A projection with its parameters, by PROJ's names, in degrees and metres. Parameters that have their default are left
 * out, so that two spellings of one projection are equal.
 *
 * @param axes the directions of x and y, as PROJ's {@code axis}
 */
public record MapProjection(String method, Map<String, Double> parameters, String axes) {
    static final String EAST_NORTH = "enu";
    static final String WEST_SOUTH = "wsu";
    static final String SOUTH_WEST = "swu";
    static final String WEB_MERCATOR = "webmerc";
    /** A flag of the oblique Mercator: its false origin lies on the equator of its sphere, and not at its centre. */
    static final String NATURAL_ORIGIN = "no_uoff";
    static final double UTM_SOUTHERN_NORTHING = 10_000_000;

    private static final Set<String> METHODS = Set.of("tmerc", "lcc", "aea", "merc", WEB_MERCATOR, "laea", "aeqd",
            "sterea", "stere", "cass", "poly", "omerc", "somerc", "krovak", "nzmg", "eqc", "cea", "sinu");
    private static final Set<String> PARAMETERS = Set.of("lat_0", "lon_0", "lat_1", "lat_2", "lat_ts", "k", "x_0",
            "y_0", "lonc", "alpha", "gamma", NATURAL_ORIGIN);
    /** These are not left out when they are 0. */
    private static final Set<String> WITHOUT_DEFAULT = Set.of("lat_1", "lat_2", "alpha", "gamma", "lonc");
    private static final double LENGTH_TOLERANCE = 0.01;
    private static final double ANGLE_TOLERANCE = 1e-7;
    private static final double UTM_SCALE = 0.9996;
    private static final double UTM_EASTING = 500_000;
    private static final int UTM_ZONES = 60;

    /** Empty if it cannot be worked out. */
    static Optional<MapProjection> of(String method, Map<String, Double> given, String axes) {
        Map<String, Double> parameters = new TreeMap<>(given);
        parameters.entrySet().removeIf(each -> !WITHOUT_DEFAULT.contains(each.getKey())
                && each.getValue() == (each.getKey().equals("k") ? 1 : 0));
        boolean isSound = METHODS.contains(method) && PARAMETERS.containsAll(parameters.keySet())
                && parameters.values().stream().allMatch(Double::isFinite) && parameters.getOrDefault("k", 1.0) > 0
                && List.of(EAST_NORTH, WEST_SOUTH, SOUTH_WEST).contains(axes);
        return isSound ? Optional.of(new MapProjection(method, parameters, axes)) : Optional.empty();
    }

    public static Optional<MapProjection> utm(double zone, boolean isSouthern) {
        if (zone < 1 || zone > UTM_ZONES || zone != Math.rint(zone)) {
            return Optional.empty();
        }
        return of("tmerc", Map.of("lon_0", zone * 360 / UTM_ZONES - 183, "k", UTM_SCALE, "x_0", UTM_EASTING,
                "y_0", isSouthern ? UTM_SOUTHERN_NORTHING : 0), EAST_NORTH);
    }

    /** The terms of a PROJ string by their names; a flag has the empty text. */
    static Map<String, String> termsOf(String definition) {
        Map<String, String> terms = new TreeMap<>();
        Pattern.compile("\\+(\\w+)(?:=(\\S*))?").matcher(definition).results()
                .forEach(term -> terms.put(term.group(1), Objects.toString(term.group(2), "")));
        return terms;
    }

    /** From PROJ's terms for a projection alone. */
    static Optional<MapProjection> parse(String definition) {
        return parse(termsOf(definition));
    }

    static Optional<MapProjection> parse(Map<String, String> terms) {
        String method = terms.getOrDefault("proj", "");
        Map<String, Double> parameters = new TreeMap<>();
        terms.forEach((name, value) -> parameters.put(name.replace("k_0", "k"),
                value.isEmpty() ? 1 : Wkt.number(value)));
        // Guam's form of the azimuthal equidistant projection is within a metre of the usual one.
        parameters.keySet().removeAll(Set.of("proj", "axis", "guam"));
        if (method.equals("utm")) {
            return utm(parameters.getOrDefault("zone", 0.0), parameters.containsKey("south"));
        }
        Double azimuth = parameters.remove("azi");
        if (azimuth != null) {
            parameters.put("alpha", azimuth);
        }
        String axes = terms.getOrDefault("axis", EAST_NORTH);
        return Arrays.stream(ProjectionMethod.values()).filter(each -> each.standsIn(method)).findFirst()
                .map(each -> each.with(parameters, axes)).orElseGet(() -> of(method, parameters, axes));
    }

    /** Whether they are one, but for rounding and the order of two standard parallels. */
    boolean isLike(MapProjection other) {
        Map<String, Double> own = comparable();
        Map<String, Double> others = other.comparable();
        return method.equals(other.method) && axes.equals(other.axes) && own.keySet().equals(others.keySet())
                && own.entrySet().stream().allMatch(each -> Math.abs(each.getValue()
                        - others.getOrDefault(each.getKey(), Double.NaN)) < tolerance(each.getKey()));
    }

    private static double tolerance(String parameter) {
        return parameter.matches("[xy]_0") ? LENGTH_TOLERANCE : ANGLE_TOLERANCE;
    }

    private Map<String, Double> comparable() {
        Map<String, Double> sorted = new TreeMap<>(parameters);
        Double first = sorted.get("lat_1");
        if (first != null) {
            double second = sorted.getOrDefault("lat_2", first);
            sorted.put("lat_1", Math.min(first, second));
            sorted.put("lat_2", Math.max(first, second));
        }
        return sorted;
    }

    /** Its part of a PROJ string. */
    String terms(Ellipsoid ellipsoid) {
        // The plain series of the transverse Mercator is far off in wide zones, such as Norway's.
        boolean isExtended = method.equals("tmerc") && ellipsoid.semiMinor() < ellipsoid.semiMajor();
        StringJoiner terms = new StringJoiner(" +", "+proj=", "").add(isExtended ? "etmerc" : method);
        parameters.forEach((name, value) -> terms.add(name.equals(NATURAL_ORIGIN) ? name : name + "=" + plain(value)));
        if (!axes.equals(EAST_NORTH)) {
            terms.add("axis=" + axes);
        }
        return terms.toString();
    }

    /** Proj4J would read the E of an exponent as east. */
    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
