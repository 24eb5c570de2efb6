package org.machinami.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.io.Exporter;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.pipeline.OutputFolder;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;
import org.machinami.registry.Contribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Generates a city and writes its files. */
@Command(name = "run", description = "Generate a city from a rule file.", sortOptions = false)
final class RunCommand extends Subcommand {
    private static final List<String> USUAL = List.of("roads.geojson", "blocks.geojson", "lots.geojson",
            "buildings.geojson", "city.glb", "city.citymodel", "map.png");
    @Parameters(paramLabel = "F.city", description = "The rule file.")
    private Path file = Path.of("");
    @Mixin
    private RunOptions options = new RunOptions();
    @Option(names = "--seed", paramLabel = "N",
            description = "Equal seeds give equal cities. Default: the city's, or else 1.")
    private @Nullable Long seed;
    @Mixin
    private Threads threads = new Threads();
    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        int cores = threads.count(this);
        List<Contribution<Exporter>> exporters = output.exporters(this);
        Adjustments adjustments = options.adjustments(this);
        Plan plan = Program.load(file).plan(adjustments);
        OutputFolder folder = new OutputFolder(output.folder());
        Run run;
        try (ProgressBar progress = new ProgressBar(err())) {
            run = Run.generate(plan, Optional.ofNullable(seed).orElse(plan.seed()), cores, progress);
            run.export(exporters, folder, cores, progress);
        }
        run.warnings().forEach(err()::println);
        out().println(run.summary());
        out().println(output.summary(folder));
        List<String> stale = USUAL.stream()
                .filter(name -> !folder.written().contains(name) && Files.exists(output.folder().resolve(name)))
                .toList();
        if (!stale.isEmpty()) {
            out().println("Left from an earlier run: " + String.join(", ", stale));
        }
        return Machinami.OK;
    }
}
