package org.machinami.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.machinami.core.Location;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Design;
import org.machinami.dsl.compiler.Program;
import org.machinami.experiments.Calibration;
import org.machinami.pipeline.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits a rule file's parameters to a real town. */
@Command(name = "calibrate", description = "Fit parameters to a real road network.", sortOptions = false)
final class CalibrateCommand extends Subcommand {
    @Parameters(paramLabel = "F.city", description = "The rule file.")
    private Path file = Path.of("");
    @Option(names = "--target", required = true, paramLabel = "MAP",
            description = "The real town: OpenStreetMap, GeoJSON or a model.")
    private Path target = Path.of("");
    @Option(names = "--fit", paramLabel = "NAME[=LOW..HIGH]", split = ",",
            description = "What to fit. Default: the ranges of the experiment named Calibration.")
    private List<String> fitted = new ArrayList<>();
    @Option(names = "--class", paramLabel = "ROADS",
            description = "The roads to compare: drivable (default) or arterial.")
    private String group = "drivable";
    @Option(names = "--evaluations", paramLabel = "N",
            description = "The most candidates to try, from 20. Default: 600.")
    private int budget = 600;
    @Mixin
    private RunOptions options = new RunOptions();
    @Mixin
    private Threads threads = new Threads();
    @Option(names = "--out", paramLabel = "DIR", description = "The folder to write to. Default: out.")
    private Path folder = Path.of("out");

    @Override
    public Integer call() {
        requireWithin("--evaluations", budget, 20, 1_000_000);
        if (!List.of("drivable", "arterial").contains(group)) {
            throw misuse("--class takes drivable or arterial, not '" + group + "'");
        }
        Adjustments common = options.adjustments(this);
        Program program = Program.load(file);
        program.plan(common);
        Design design = fitted.isEmpty()
                ? program.experiment(Design.CALIBRATION).orElse(Design.EMPTY).without(common.settings().keySet())
                : Design.EMPTY;
        for (String each : fitted) {
            design = design.with(each.contains("=") ? Design.Factor.parse(each, Location.of("--fit"))
                    : new Design.Factor(each.strip(), List.of(), true, Location.of("--fit")));
        }
        Calibration calibration = new Calibration(program, common, design, target, group, threads.count(this));
        new OutputFolder(folder);
        try (ProgressBar progress = new ProgressBar(err())) {
            calibration.fit(budget, progress);
        }
        calibration.report(file, folder)
                .forEach(row -> out().printf(Locale.ROOT, "%-17s %7s %16s %16s %11s  %s%n", row.toArray()));
        calibration.warnings().forEach(err()::println);
        out().println("Wrote calibrated.city, calibration.json, report.html to " + folder);
        out().println("Run it with: " + calibration.command(folder));
        return Machinami.OK;
    }
}
