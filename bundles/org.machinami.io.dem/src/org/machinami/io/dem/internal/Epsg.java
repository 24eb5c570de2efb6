package org.machinami.io.dem.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;

/** The EPSG catalogue of coordinate systems, as Proj4J publishes it. */
final class Epsg {
    static final int WGS84 = 4326;
    static final double FOOT = 0.3048;
    static final double SURVEY_FOOT = 1200 / 3937.0;

    /** A comment with the name, then the code and the PROJ string. */
    private static final Pattern ENTRY = Pattern.compile("# (.*)\\R<(\\d+)> (.*?) *<>");
    private static final String CATALOGUE = load();

    /** One system of the catalogue. */
    record Entry(int code, String name, String definition) {
        ElevationGrid.Crs crs() {
            return new ElevationGrid.Crs("EPSG:" + code, definition);
        }
    }

    private Epsg() {
    }

    private static String load() {
        try (InputStream in = Epsg.class.getClassLoader().getResourceAsStream("proj4/nad/epsg")) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Stream<Entry> entries() {
        return ENTRY.matcher(CATALOGUE).results()
                .map(match -> new Entry(Integer.parseInt(match.group(2)), match.group(1), match.group(3)));
    }

    static Optional<Entry> entry(int code) {
        int at = CATALOGUE.indexOf("\n<" + code + "> ");
        Matcher match = ENTRY.matcher(CATALOGUE);
        return at >= 0 && match.find(CATALOGUE.lastIndexOf("\n#", at) + 1)
                ? Optional.of(new Entry(code, match.group(1), match.group(3))) : Optional.empty();
    }

    static ElevationGrid.Crs crs(int code, Location location) {
        return entry(code).orElseThrow(() -> unknown("coordinate system EPSG:" + code, location)).crs();
    }

    static InputException unknown(String what, Location location) {
        return new InputException("dem-crs", location,
                "its " + what + " is not known; reproject the file, for instance with 'gdalwarp -t_srs EPSG:4326'");
    }

    /** A unit of length in metres. */
    static double unit(int code, Location location) {
        return switch (code) {
            case 9001 -> 1;
            case 9002 -> FOOT;
            case 9003 -> SURVEY_FOOT;
            default -> throw unknown("unit of length EPSG:" + code, location);
        };
    }

    /** The unit of a vertical system in metres. The catalogue lacks these systems; all but the ones here are metric. */
    static double heightUnit(int code) {
        return switch (code) {
            case 5702, 6358, 6359, 6360, 8052, 8053 -> SURVEY_FOOT;
            case 5754, 6130, 6131, 6132, 8050, 8051, 8228 -> FOOT;
            default -> 1;
        };
    }
}
