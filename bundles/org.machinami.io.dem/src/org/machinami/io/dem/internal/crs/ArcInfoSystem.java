package org.machinami.io.dem.internal.crs;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The {@code .prj} that ArcGIS writes beside a grid, with a keyword on each line. Of its projections, only those that
 * have no parameters are read.
 */
record ArcInfoSystem(Map<String, String> keywords) implements StatedSystem {
    static Optional<StatedSystem> parse(String text) {
        Map<String, String> keywords = new HashMap<>();
        text.lines().map(line -> line.strip().toUpperCase(Locale.ROOT).split("\\s+", 2))
                .filter(words -> words.length == 2).forEach(words -> keywords.putIfAbsent(words[0], words[1]));
        return keywords.containsKey("PROJECTION") ? Optional.of(new ArcInfoSystem(keywords)) : Optional.empty();
    }

    private String value(String keyword, String otherwise) {
        return keywords.getOrDefault(keyword, otherwise);
    }

    @Override
    public Optional<ReferenceSystem> horizontal() {
        Datum datum = Epsg.datumsNamed(value("DATUM", "?")).findFirst()
                .orElseThrow(() -> new UnknownSystemException("datum '" + value("DATUM", "") + "'"));
        String method = value("PROJECTION", "");
        if (method.equals("GEOGRAPHIC") && value("UNITS", "DD").equals("DD")) {
            return Optional.of(ReferenceSystem.spelt(datum, null, 1));
        }
        double zone = Wkt.number(value("ZONE", ""));
        // A southern zone has a minus sign, or the false northing as a shift.
        double northing = Wkt.number(value("YSHIFT", "0"));
        boolean isPlainUtm = method.equals("UTM") && Wkt.number(value("XSHIFT", "0")) == 0
                && (northing == 0 || northing == MapProjection.UTM_SOUTHERN_NORTHING);
        MapProjection projection = MapProjection.utm(Math.abs(zone), zone < 0 || northing > 0).filter(utm -> isPlainUtm)
                .orElseThrow(() -> new UnknownSystemException("projection '" + method + "'"));
        return Optional.of(ReferenceSystem.spelt(datum, projection, unit(value("UNITS", "METERS"))));
    }

    @Override
    public Optional<VerticalSystem> vertical() {
        String name = value("ZUNITS", "NO");
        return name.equals("NO") ? Optional.empty() : Optional.of(new VerticalSystem(0, unit(name)));
    }

    /** ArcInfo's foot is the survey foot, and a number says how many units make a metre. */
    private static double unit(String name) {
        if (Wkt.number(name) > 0) {
            return 1 / Wkt.number(name);
        }
        return name.equals("FEET") ? VerticalSystem.SURVEY_FOOT : VerticalSystem.unitNamed(name)
                .orElseThrow(() -> new UnknownSystemException("unit '" + name + "'"));
    }
}
