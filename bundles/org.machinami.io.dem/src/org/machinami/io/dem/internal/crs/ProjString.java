package org.machinami.io.dem.internal.crs;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** A system that is given as PROJ's terms, such as {@code +proj=utm +zone=54 +datum=WGS84}. */
record ProjString(Map<String, String> terms) implements StatedSystem {
    private static final Map<String, Integer> DATUMS = Map.of("WGS84", 6326, "NAD83", 6269, "NAD27", 6267,
            "OSGB36", 6277, "potsdam", 6314, "nzgd49", 6272, "GGRS87", 6121, "ire65", 6299, "carthage", 6223,
            "hermannskogel", 6312);
    private static final Map<String, Integer> ELLIPSOIDS = Map.of("WGS84", 7030, "GRS80", 7019, "bessel", 7004,
            "intl", 7022, "krass", 7024, "clrk66", 7008, "airy", 7001, "GRS67", 7036, "WGS72", 7043, "aust_SA", 7003);
    private static final Set<String> NO_PART_OF_PROJECTION = Set.of("datum", "ellps", "a", "b", "rf", "R", "towgs84",
            "pm", "units", "to_meter", "vunits", "vto_meter", "no_defs", "nadgrids", "geoidgrids", "wktext", "type");

    static Optional<StatedSystem> parse(String text) {
        return text.strip().startsWith("+") ? Optional.of(new ProjString(MapProjection.termsOf(text)))
                : Optional.empty();
    }

    @Override
    public Optional<ReferenceSystem> horizontal() {
        String method = text("proj");
        if (method.matches("longlat|latlong|lonlat|latlon")) {
            return Optional.of(ReferenceSystem.spelt(datum(), null, 1));
        }
        Map<String, String> own = new TreeMap<>(terms);
        own.keySet().removeAll(NO_PART_OF_PROJECTION);
        own.put("proj", method.replace("etmerc", "tmerc"));
        Datum datum = datum();
        if (method.equals("merc") && text("nadgrids").equals("@null")) {
            own.put("proj", MapProjection.WEB_MERCATOR);
            datum = ReferenceSystem.listed(Epsg.WGS84).datum();
        }
        MapProjection projection = MapProjection.parse(own)
                .orElseThrow(() -> new UnknownSystemException("projection '" + method + "'"));
        return Optional.of(ReferenceSystem.spelt(datum, projection, unit("units", "to_meter").orElse(1.0)));
    }

    @Override
    public Optional<VerticalSystem> vertical() {
        return unit("vunits", "vto_meter").map(unit -> new VerticalSystem(0, unit));
    }

    private Optional<Double> unit(String byName, String byFactor) {
        if (terms.containsKey(byName)) {
            return Optional.of(VerticalSystem.unitNamed(text(byName))
                    .orElseThrow(() -> new UnknownSystemException("unit '" + text(byName) + "'")));
        }
        return terms.containsKey(byFactor) ? Optional.of(number(byFactor)) : Optional.empty();
    }

    private Datum datum() {
        if (terms.containsKey("datum")) {
            return Epsg.datum(DATUMS.getOrDefault(text("datum"), 0))
                    .orElseThrow(() -> new UnknownSystemException("datum '" + text("datum") + "'"));
        }
        double meridian = terms.containsKey("pm") ? number("pm") : 0;
        return new Datum(0, ellipsoid(), meridian, List.of())
                .withStatedShift(Arrays.stream(text("towgs84").split(",")).mapToDouble(Wkt::number).toArray());
    }

    private Ellipsoid ellipsoid() {
        if (terms.containsKey("R")) {
            return Ellipsoid.of(number("R"), 0);
        }
        if (terms.containsKey("a")) {
            if (terms.containsKey("b")) {
                return new Ellipsoid(number("a"), number("b"));
            }
            return Ellipsoid.of(number("a"), terms.containsKey("rf") ? number("rf") : 0);
        }
        return Epsg.ellipsoid(ELLIPSOIDS.getOrDefault(terms.getOrDefault("ellps", "GRS80"), 0))
                .orElseThrow(() -> new UnknownSystemException("ellipsoid '" + text("ellps") + "'"));
    }

    private String text(String name) {
        return terms.getOrDefault(name, "");
    }

    private double number(String name) {
        return Wkt.number(text(name));
    }
}
