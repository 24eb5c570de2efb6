package org.machinami.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.geometry.Point;
import picocli.CommandLine.Option;

/** The options that change a rule file, for every command that runs one. */
final class RunOptions {
    static final String READ = "What an elevation file cannot say itself: cell, range, tile, encoding, columns, "
            + "crs, scale, offset or nodata. May be repeated.";
    @Option(names = "--terrain", paramLabel = "DEM",
            description = "An elevation file, in place of the rule file's terrain and centres.")
    private @Nullable Path terrain;
    @Option(names = "--read", paramLabel = "NAME=VALUE", description = READ)
    private List<String> reading = new ArrayList<>();
    @Option(names = "--roads", paramLabel = "MAP", description = "Roads to start from: OpenStreetMap or GeoJSON.")
    private @Nullable Path roads;
    @Option(names = "--buildings", paramLabel = "MAP", description = "Buildings to start from, likewise.")
    private @Nullable Path buildings;
    @Option(names = "--centre", paramLabel = "LON,LAT",
            description = "Where the city starts, in degrees. Without any centre, a good site is chosen.")
    private @Nullable String centre;
    @Option(names = "--set", paramLabel = "NAME=VALUE",
            description = "Set a parameter, such as step=150 or terrain.cell=25m. A bare number has the parameter's "
                    + "unit. May be repeated.")
    private List<String> settings = new ArrayList<>();

    Adjustments adjustments(Subcommand command) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 1) {
                throw command.misuse("--set takes NAME=VALUE, such as step=150, not '" + setting + "'");
            }
            values.put(setting.substring(0, equals).strip(), setting.substring(equals + 1));
        }
        Map.of("terrain.read", String.join(" ", reading), "roads.from", Objects.toString(roads, ""), "buildings.from",
                Objects.toString(buildings, "")).entrySet().stream().filter(each -> !each.getValue().isEmpty())
                .sorted(Map.Entry.comparingByKey()).forEach(each -> values.put(each.getKey(), each.getValue()));
        return new Adjustments(values, terrain, centre(command));
    }

    private @Nullable Point centre(Subcommand command) {
        String text = centre;
        if (text == null) {
            return null;
        }
        String number = "\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+))\\s*";
        Matcher match = Pattern.compile(number + "," + number).matcher(text);
        if (!match.matches()) {
            throw command.misuse("--centre takes LON,LAT in degrees, such as 138.9445,34.679, not '" + text + "'");
        }
        return new Point(Double.parseDouble(match.group(1)), Double.parseDouble(match.group(2)));
    }
}
