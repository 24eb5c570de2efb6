package org.machinami.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Location;
import org.machinami.core.Progress;
import org.machinami.core.io.RoadLines;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.model.city.City;
import org.machinami.pipeline.Inputs;
import org.machinami.pipeline.ModelImporter;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;
import org.machinami.registry.Extensions;
import org.machinami.text.Json;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures a road network. */
@Command(name = "metrics", description = "Measure the road network of a model or a map.")
final class MetricsCommand extends Subcommand {
    private static final double MOST_OF_IT = 0.9;

    @Parameters(paramLabel = "F", description = "A .citymodel, GeoJSON or OpenStreetMap file.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(names = "--terrain", paramLabel = "DEM",
            description = "The ground under a map, for the densities of its roads.")
    private @Nullable Path terrain;

    @Override
    public Integer call() {
        Inputs inputs = new Inputs();
        Path ground = terrain;
        Optional<City> model = ModelImporter.isModel(file) && Files.isRegularFile(file)
                ? Optional.of(ModelImporter.load(file)) : Optional.empty();
        RoadLines roads = model.map(RoadLines::of).orElseGet(() -> inputs.read(file, RoadLines.class));
        Optional<City> land = ground == null ? model : Optional.of(land(ground));
        Map<String, Map<String, Number>> groups = Extensions.measureAll(roads, land);
        Number share = groups.getOrDefault("drivable", Map.of()).getOrDefault("share_of_class_length", 1);
        if (share.doubleValue() < MOST_OF_IT) {
            inputs.warn("roads-apart", Location.of(file), "only the largest network is measured, which has "
                    + Math.round(100 * share.doubleValue()) + " % of the roads' length; lines join only where they "
                    + "share a vertex, so split them at their crossings if they should meet");
        }
        inputs.warningsOfRoads().forEach(err()::println);
        out().print(json ? Json.print(groups) : FigureTable.of(groups));
        return Machinami.OK;
    }

    private City land(Path ground) {
        Plan plan = new Program(ground, "city Ground { }").plan(new Adjustments(Map.of(), ground, null));
        Run run = Run.generate(plan, Run.DEFAULT_SEED, 1, Progress.NONE);
        run.warnings().forEach(err()::println);
        return run.city();
    }
}
