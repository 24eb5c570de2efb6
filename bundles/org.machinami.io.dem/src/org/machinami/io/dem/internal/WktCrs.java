package org.machinami.io.dem.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;
import org.machinami.core.text.InputFiles;

/** Reads a {@code .prj}: well-known text as Esri or the OGC write it, or just an EPSG code. */
final class WktCrs {
    private static final int WEB_MERCATOR = 3857;
    private static final Map<String, String> METHODS = Map.of("transverse_mercator|gauss_kruger", "tmerc",
            "lambert_conformal_conic.*", "lcc", "albers.*", "aea", "mercator(_[12]sp)?", "merc",
            "lambert_azimuthal_equal_area", "laea", "(oblique|double)_stereographic", "sterea",
            "cassini.*", "cass", "azimuthal_equidistant", "aeqd");
    private static final Map<String, String> PARAMETERS = Map.of("false_easting", "x_0", "false_northing", "y_0",
            "central_meridian", "lon_0", "longitude_of_center", "lon_0", "latitude_of_origin", "lat_0",
            "latitude_of_center", "lat_0", "scale_factor", "k", "standard_parallel_1", "lat_1",
            "standard_parallel_2", "lat_2");

    private WktCrs() {
    }

    static ElevationGrid.Crs read(Path prj, ImportContext context) {
        String text = InputFiles.text(prj).strip();
        Location location = Location.of(prj);
        if (text.matches("(?i)EPSG:\\d{1,8}")) {
            return Epsg.crs(Integer.parseInt(text.substring(5)), location);
        }
        Wkt root = Wkt.parse(text).orElseThrow(() -> new InputException("dem-crs", location,
                "this is not well-known text; replace it by the system's code, such as EPSG:6676"));
        Wkt system = root.keyword().startsWith("COMP") && !root.children().isEmpty() ? root.children().get(0) : root;
        return listed(system).map(Epsg.Entry::crs).orElseGet(() -> switch (system.keyword()) {
            case "GEOGCS" -> datum(system, location, context).geographic();
            case "PROJCS" -> projected(system, location, context);
            default -> throw Epsg.unknown("kind of system, " + system.keyword() + ",", location);
        });
    }

    private static Optional<Epsg.Entry> listed(Wkt system) {
        return system.child("AUTHORITY", "ID").filter(id -> id.name().equalsIgnoreCase("EPSG"))
                .flatMap(id -> Epsg.entry((int) id.number(1)));
    }

    private static Datum datum(Wkt geographic, Location location, ImportContext context) {
        return listed(geographic).map(Datum::of).or(() -> Datum.named(geographic.name())).orElseGet(() -> {
            Wkt spheroid = geographic.child("DATUM").flatMap(datum -> datum.child("SPHEROID"))
                    .orElseThrow(() -> Epsg.unknown("datum", location));
            return Datum.unknown(spheroid.number(1), spheroid.number(2), location, context);
        });
    }

    private static ElevationGrid.Crs projected(Wkt system, Location location, ImportContext context) {
        String name = system.child("PROJECTION").map(Wkt::name).orElse("").toLowerCase(Locale.ROOT);
        if (name.equals("mercator_auxiliary_sphere")) {
            return Epsg.crs(WEB_MERCATOR, location);
        }
        String method = METHODS.entrySet().stream().filter(each -> name.matches(each.getKey())).map(Map.Entry::getValue)
                .findFirst().orElseThrow(() -> Epsg.unknown("projection '" + name + "'", location));
        Map<String, Double> parameters = new TreeMap<>();
        for (Wkt child : system.children()) {
            String key = PARAMETERS.get(child.name().toLowerCase(Locale.ROOT));
            if (key != null) {
                parameters.put(key, child.number(1));
            }
        }
        Wkt geographic = system.child("GEOGCS").orElseThrow(() -> Epsg.unknown("datum", location));
        return datum(geographic, location, context).projected(method, parameters,
                system.child("UNIT").map(unit -> unit.number(1)).orElse(1.0), location);
    }
}
