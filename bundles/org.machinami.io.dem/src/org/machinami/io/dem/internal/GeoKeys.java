package org.machinami.io.dem.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;

/** The coordinate system and the unit of height that a GeoTIFF's keys state. */
final class GeoKeys {
    private static final int DIRECTORY = 34735;
    private static final int DOUBLES = 34736;
    private static final int USER_DEFINED = 32767;
    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC = 2048;
    private static final int DATUM = 2050;
    private static final int SEMI_MAJOR = 2057;
    private static final int INVERSE_FLATTENING = 2059;
    private static final int PROJECTED = 3072;
    private static final int PROJECTION = 3074;
    private static final int METHOD = 3075;
    private static final int LINEAR_UNIT = 3076;
    private static final int VERTICAL = 4096;
    private static final int VERTICAL_UNIT = 4099;
    private static final Map<Integer, String> METHODS = Map.of(1, "tmerc", 7, "merc", 8, "lcc", 9, "lcc", 10, "laea",
            11, "aea", 12, "aeqd", 16, "sterea", 18, "cass");
    /** PROJ's name for each key from 3078 on; the natural, false and central origins all count as the origin. */
    private static final List<String> PARAMETERS = List.of("lat_1", "lat_2", "lon_0", "lat_0", "x_0", "y_0", "lon_0",
            "lat_0", "x_0", "y_0", "lon_0", "lat_0", "x_0", "y_0", "k", "k");
    private static final int FIRST_PARAMETER = 3078;

    private final Map<Integer, Double> keys = new HashMap<>();
    private final Location location;
    private final ImportContext context;

    GeoKeys(TiffFile tiff, Location location, ImportContext context) throws IOException {
        this.location = location;
        this.context = context;
        double[] directory = tiff.numbers(DIRECTORY);
        double[] doubles = tiff.numbers(DOUBLES);
        for (int i = 4; i + 3 < directory.length; i += 4) {
            if (directory[i + 1] == 0) {
                keys.put((int) directory[i], directory[i + 3]);
            } else if (directory[i + 1] == DOUBLES && directory[i + 3] < doubles.length) {
                keys.put((int) directory[i], doubles[(int) directory[i + 3]]);
            }
        }
    }

    /** 0 if the key is absent or user-defined. */
    private int code(int key) {
        int code = keys.getOrDefault(key, 0.0).intValue();
        return code == USER_DEFINED ? 0 : code;
    }

    boolean isPixelPoint() {
        return code(RASTER_TYPE) == 2;
    }

    /** In metres; empty if the keys do not say. */
    OptionalDouble heightUnit() {
        return code(VERTICAL_UNIT) != 0 ? OptionalDouble.of(Epsg.unit(code(VERTICAL_UNIT), location))
                : code(VERTICAL) != 0 ? OptionalDouble.of(Epsg.heightUnit(code(VERTICAL))) : OptionalDouble.empty();
    }

    Optional<ElevationGrid.Crs> crs() {
        return horizontal().map(crs -> code(VERTICAL) == 0 ? crs
                : new ElevationGrid.Crs(crs.name() + "+" + code(VERTICAL), crs.definition()));
    }

    private Optional<ElevationGrid.Crs> horizontal() {
        if (code(PROJECTED) != 0) {
            return Optional.of(Epsg.crs(code(PROJECTED), location));
        }
        if (code(MODEL_TYPE) == 1 && (code(METHOD) != 0 || code(PROJECTION) != 0)) {
            double unit = code(LINEAR_UNIT) == 0 ? 1 : Epsg.unit(code(LINEAR_UNIT), location);
            return Optional.of(code(METHOD) != 0 ? datum().projected(method(), parameters(), unit, location)
                    : utm(unit));
        }
        return code(MODEL_TYPE) == 2 || code(MODEL_TYPE) == 0 && code(GEOGRAPHIC) != 0
                ? Optional.of(datum().geographic()) : Optional.empty();
    }

    private Datum datum() {
        // A datum's code is 2000 above that of its geographic system.
        int geographic = code(GEOGRAPHIC) != 0 ? code(GEOGRAPHIC) : code(DATUM) - 2000;
        return Epsg.entry(geographic).map(Datum::of)
                .orElseGet(() -> Datum.unknown(keys.getOrDefault(SEMI_MAJOR, 6378137.0),
                keys.getOrDefault(INVERSE_FLATTENING, 298.257223563), location, context));
    }

    private String method() {
        String method = METHODS.get(code(METHOD));
        if (method == null) {
            throw Epsg.unknown("projection method " + code(METHOD), location);
        }
        return method;
    }

    private Map<String, Double> parameters() {
        Map<String, Double> parameters = new TreeMap<>();
        for (int i = 0; i < PARAMETERS.size(); i++) {
            Double value = keys.get(FIRST_PARAMETER + i);
            if (value != null) {
                parameters.put(PARAMETERS.get(i), value);
            }
        }
        return parameters;
    }

    /** Projections 16001 to 16060 are the northern UTM zones, and 16101 to 16160 the southern. */
    private ElevationGrid.Crs utm(double unit) {
        int zone = code(PROJECTION) % 100;
        int series = code(PROJECTION) / 100;
        if (series != 160 && series != 161 || zone > 60) {
            throw Epsg.unknown("projection " + code(PROJECTION), location);
        }
        return datum().projected("tmerc", Map.of("lon_0", zone * 6.0 - 183, "k", 0.9996, "x_0", 5e5 / unit,
                "y_0", series == 161 ? 1e7 / unit : 0), unit, location);
    }
}
