package org.machinami.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ReadOptions;
import org.machinami.geometry.plane.Precision;
import org.machinami.pipeline.Inputs;
import org.machinami.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Describes an elevation file as it is read, before any resampling. */
@Command(name = "info", description = "Describe an elevation file.")
final class InfoCommand extends Subcommand {
    @Parameters(paramLabel = "DEM", description = "An elevation file, or a folder or a zip file of tiles.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(names = "--read", paramLabel = "NAME=VALUE", description = RunOptions.READ)
    private List<String> options = new ArrayList<>();

    @Override
    public Integer call() {
        Inputs inputs = new Inputs();
        ElevationGrid grid = inputs.read(file, ElevationGrid.class,
                ReadOptions.parse(String.join(" ", options), Location.of("--read")));
        inputs.warnings().forEach(err()::println);
        DoubleSummaryStatistics land = new DoubleSummaryStatistics();
        for (float height : grid.heights()) {
            if (!Float.isNaN(height)) {
                land.accept(height);
            }
        }
        ElevationGrid.Crs crs = grid.crs();
        Map<String, Object> facts = Json.object("columns", grid.columns(), "rows", grid.rows(),
                "crs", crs == null ? "none" : crs.name(), "cell_x", grid.cellWidth(), "cell_y", grid.cellHeight(),
                "west", grid.west(), "north", grid.north(), "min", Precision.round(land.getMin()),
                "max", Precision.round(land.getMax()),
                "mean", Precision.round(land.getCount() == 0 ? Double.NaN : land.getAverage()),
                "nodata", grid.heights().length - land.getCount());
        if (json) {
            out().print(Json.print(facts));
        } else {
            facts.forEach((name, value) -> out().printf(Locale.ROOT, "%-8s %s%s%n", name, FigureTable.cell(value, 12),
                    List.of("min", "max", "mean").contains(name) ? " m" : ""));
        }
        return Machinami.OK;
    }
}
