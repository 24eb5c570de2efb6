package org.machinami.io.dem.internal;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;

/**
 * A geodetic datum, from which systems that a file spells out are built. One that equals a system of the catalogue
 * gets that one's name.
 *
 * @param entry its geographic system, if the catalogue has it
 * @param terms its part of a PROJ string
 */
record Datum(Epsg.@Nullable Entry entry, String terms) {
    private static final String CUSTOM = "custom";
    private static final List<String> COMPARED = List.of("lat_0", "lon_0", "k", "x_0", "y_0", "lat_ts", "to_meter");

    static Datum of(Epsg.Entry entry) {
        return new Datum(entry, entry.definition().replaceAll("\\+(proj=longlat|no_defs)", "").strip());
    }

    /** Finds a datum by the name of its geographic system, as EPSG or Esri spell it. */
    static Optional<Datum> named(String name) {
        String wanted = simplified(name);
        return Epsg.entries().filter(entry -> entry.definition().startsWith("+proj=longlat")
                && simplified(entry.name()).equals(wanted)).findFirst().map(Datum::of);
    }

    private static String simplified(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("^gcs_|[^a-z0-9]", "").replace("northamerican", "nad")
                .replace("european", "ed").replaceFirst("19(\\d\\d)", "$1");
    }

    static Datum unknown(double semiMajor, double inverseFlattening, Location location, ImportContext context) {
        if (Math.abs(semiMajor - 6378137) > 1) {
            context.warn("dem-datum", location, "its datum is not known, so places may be some hundred metres off; "
                    + "give the file an EPSG code");
        }
        return new Datum(null, "+a=" + semiMajor + (inverseFlattening == 0 ? " +b=" + semiMajor
                : " +rf=" + inverseFlattening));
    }

    ElevationGrid.Crs geographic() {
        Epsg.Entry known = entry;
        return known != null ? known.crs() : new ElevationGrid.Crs(CUSTOM, "+proj=longlat " + terms + " +no_defs");
    }

    /** @param given by PROJ's names, with the false origin in the system's unit */
    ElevationGrid.Crs projected(String method, Map<String, Double> given, double unit, Location location) {
        Map<String, Double> parameters = new TreeMap<>(given);
        parameters.replaceAll((name, value) -> name.matches("[xy]_0") ? value * unit : value);
        parameters.put("to_meter", unit);
        if (method.equals("lcc")) {
            parameters.putIfAbsent("lat_1", parameters.getOrDefault("lat_0", 0.0));
        } else if (method.equals("merc") && parameters.containsKey("lat_1")) {
            parameters.put("lat_ts", parameters.getOrDefault("lat_1", 0.0));
            parameters.remove("lat_1");
        }
        if (parameters.values().stream().anyMatch(value -> !Double.isFinite(value))) {
            throw Epsg.unknown("projection", location);
        }
        Epsg.Entry known = entry;
        StringBuilder definition = new StringBuilder("+proj=" + method);
        parameters.forEach((name, value) -> definition.append(" +" + name + "=" + BigDecimal.valueOf(value)
                .toPlainString()));
        return Epsg.entries().filter(each -> known != null && each.name().startsWith(known.name() + " / ")
                && isSame(each.definition(), method, parameters)).findFirst().map(Epsg.Entry::crs)
                .orElse(new ElevationGrid.Crs(CUSTOM, definition + " " + terms + " +no_defs"));
    }

    private static boolean isSame(String definition, String method, Map<String, Double> parameters) {
        Map<String, Double> listed = new HashMap<>();
        Pattern.compile("\\+(\\w+)=(-?[\\d.]+)(?= )").matcher(definition).results()
                .forEach(term -> listed.put(term.group(1).replace("k_0", "k"), Double.valueOf(term.group(2))));
        Double zone = listed.get("zone");
        if (zone != null) {
            listed.putAll(Map.of("lon_0", zone * 6 - 183, "k", 0.9996, "x_0", 5e5, "y_0", definition.contains("+south")
                    ? 1e7 : 0));
        }
        listed.putIfAbsent("to_meter", definition.contains("=us-ft") ? Epsg.SURVEY_FOOT : definition.contains("=ft")
                ? Epsg.FOOT : 1);
        return definition.replace("=utm", "=tmerc").startsWith("+proj=" + method + " ")
                && COMPARED.stream().allMatch(name -> Math.abs(value(listed, name) - value(parameters, name))
                        < (name.matches("[xy]_0") ? 0.01 : 1e-7))
                && Math.abs(parallel(listed, Math::min) - parallel(parameters, Math::min)) < 1e-7
                && Math.abs(parallel(listed, Math::max) - parallel(parameters, Math::max)) < 1e-7;
    }

    private static double value(Map<String, Double> parameters, String name) {
        return parameters.getOrDefault(name, name.equals("k") ? 1.0 : 0.0);
    }

    /** The two standard parallels may come in either order. */
    private static double parallel(Map<String, Double> parameters, DoubleBinaryOperator pick) {
        return pick.applyAsDouble(value(parameters, "lat_1"), parameters.getOrDefault("lat_2",
                value(parameters, "lat_1")));
    }
}
