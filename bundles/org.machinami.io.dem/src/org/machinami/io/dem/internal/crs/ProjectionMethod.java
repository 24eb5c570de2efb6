package org.machinami.io.dem.internal.crs;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The projections that a file may spell out, by their codes in GeoTIFF and their names in the dialects of well-known
 * text. Each turns the parameters as a file gives them into PROJ's.
 */
public enum ProjectionMethod {
    TRANSVERSE_MERCATOR("tmerc", "transversemercator(complex|3d)?|gausskruger", 1),
    SOUTH_ORIENTED_MERCATOR("tmerc", "transversemercatorsouthorient(at)?ed", 27),
    LAMBERT_CONIC("lcc", "lambert(conformalconic|conicconformal)([12]sp(belgium|michigan)?)?", 8, 9),
    ALBERS("aea", "albers.*", 11),
    MERCATOR("merc", "mercator([12]sp|variant[ab])?", 7),
    WEB_MERCATOR(MapProjection.WEB_MERCATOR, "mercatorauxiliarysphere|popularvisualisationpseudomercator"),
    LAMBERT_AZIMUTHAL("laea", "lambertazimuthalequalarea", 10),
    AZIMUTHAL_EQUIDISTANT("aeqd", "(modified)?azimuthalequidistant|guamprojection", 12),
    OBLIQUE_STEREOGRAPHIC("sterea", "(oblique|double)stereographic", 16),
    STEREOGRAPHIC("stere", "stereographic", 14),
    POLAR_STEREOGRAPHIC("stere", "polarstereographic(variant[ab])?|stereographic(north|south)pole", 15),
    CASSINI("cass", "cassini(soldner)?", 18),
    POLYCONIC("poly", "(american)?polyconic", 22),
    HOTINE_NATURAL_ORIGIN("omerc",
            "hotineobliquemercator(varianta|azimuthnaturalorigin)?|rectifiedskeworthomorphicnaturalorigin", 3),
    HOTINE_CENTRE("omerc", "hotineobliquemercator(variantb|azimuthcenter)|rectifiedskeworthomorphiccenter", 9815),
    /** Hotine's projection about the same centre is within a few metres of it on Madagascar. */
    LABORDE("omerc", "labordeobliquemercator", 4),
    /** A plane at a town's height, which a transverse Mercator of that scale matches within centimetres. */
    COLOMBIA_URBAN("tmerc", "colombiaurban|igacplanocartesiano"),
    KROVAK("krovak", "krovak(northorientated)?"),
    NEW_ZEALAND("nzmg", "newzealandmapgrid", 26),
    EQUIRECTANGULAR("eqc", "equirectangular|equidistantcylindrical|platecarree", 17),
    CYLINDRICAL_EQUAL_AREA("cea", "(lambert)?cylindricalequalarea|behrmann", 28),
    SINUSOIDAL("sinu", "sinusoidal", 24);

    private static final double POLE = 90;
    private static final double RIGHT_ANGLE = 90;

    private final String projName;
    private final String names;
    private final int[] geoTiffCodes;

    ProjectionMethod(String projName, String names, int... geoTiffCodes) {
        this.projName = projName;
        this.names = names;
        this.geoTiffCodes = geoTiffCodes;
    }

    static Optional<ProjectionMethod> named(String name) {
        return Arrays.stream(values()).filter(method -> Wkt.simplified(name).matches(method.names)).findFirst();
    }

    public static Optional<ProjectionMethod> inGeoTiff(int code) {
        return Arrays.stream(values())
                .filter(method -> Arrays.stream(method.geoTiffCodes).anyMatch(each -> each == code)).findFirst();
    }

    /** Whether this approximates a method of PROJ that Proj4J lacks. */
    boolean standsIn(String method) {
        return this == LABORDE && method.equals("labrd") || this == COLOMBIA_URBAN && method.equals("col_urban");
    }

    /** @param given in degrees and metres, with any origin or centre as {@code lat_0} and {@code lon_0} */
    public Optional<MapProjection> with(Map<String, Double> given) {
        return with(given, MapProjection.EAST_NORTH);
    }

    Optional<MapProjection> with(Map<String, Double> given, String axes) {
        Map<String, Double> parameters = new TreeMap<>(given);
        switch (this) {
            case TRANSVERSE_MERCATOR -> {
                // Esri turns a grid half round by a negative scale.
                double scale = parameters.getOrDefault("k", 1.0);
                parameters.put("k", Math.abs(scale));
                return MapProjection.of(projName, parameters, scale < 0 ? MapProjection.WEST_SOUTH : axes);
            }
            case SOUTH_ORIENTED_MERCATOR -> {
                return MapProjection.of(projName, parameters, MapProjection.WEST_SOUTH);
            }
            case HOTINE_NATURAL_ORIGIN, HOTINE_CENTRE, LABORDE -> {
                return obliqueMercator(parameters, axes);
            }
            case LAMBERT_CONIC -> parameters.putIfAbsent("lat_1", parameters.getOrDefault("lat_0", 0.0));
            case MERCATOR, EQUIRECTANGULAR, CYLINDRICAL_EQUAL_AREA -> rename(parameters, "lat_1", "lat_ts");
            case WEB_MERCATOR, KROVAK -> parameters.remove("lat_1");
            case POLAR_STEREOGRAPHIC -> centreOnPole(parameters);
            case COLOMBIA_URBAN -> {
                parameters.put("k", 1 + parameters.getOrDefault("h_0", 0.0) / Ellipsoid.WGS84.semiMajor());
                parameters.remove("h_0");
            }
            default -> {
                // The others need no change.
            }
        }
        return MapProjection.of(projName, parameters, axes);
    }

    private static void rename(Map<String, Double> parameters, String from, String to) {
        Double value = parameters.remove(from);
        if (value != null) {
            parameters.put(to, value);
        }
    }

    /** Files give the parallel of true scale as the origin or as a standard parallel, and leave the pole unsaid. */
    private static void centreOnPole(Map<String, Double> parameters) {
        double parallel = parameters.getOrDefault("lat_1", parameters.getOrDefault("lat_0", POLE));
        parameters.remove("lat_1");
        parameters.put("lat_0", Math.copySign(POLE, parallel));
        if (Math.abs(parallel) != POLE) {
            parameters.put("lat_ts", parallel);
        }
    }

    private Optional<MapProjection> obliqueMercator(Map<String, Double> parameters, String axes) {
        double azimuth = parameters.getOrDefault("alpha", Double.NaN);
        parameters.putIfAbsent("gamma", azimuth);
        if (this == HOTINE_CENTRE && azimuth == RIGHT_ANGLE && parameters.getOrDefault("gamma", 0.0) == RIGHT_ANGLE) {
            parameters.keySet().removeAll(Set.of("alpha", "gamma"));
            return MapProjection.of("somerc", parameters, axes);
        }
        rename(parameters, "lon_0", "lonc");
        if (this == HOTINE_NATURAL_ORIGIN) {
            parameters.put(MapProjection.NATURAL_ORIGIN, 1.0);
        }
        return MapProjection.of(projName, parameters, axes);
    }
}
