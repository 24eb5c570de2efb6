package org.machinami.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.Exporter;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Design;
import org.machinami.dsl.compiler.Program;
import org.machinami.experiments.Curve;
import org.machinami.experiments.Slurm;
import org.machinami.experiments.Sweep;
import org.machinami.pipeline.OutputFolder;
import org.machinami.plugins.Installation;
import org.machinami.registry.Contribution;
import org.machinami.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a rule file over parameters, terrains and seeds. */
@Command(name = "sweep", description = "Run a rule file over parameters, terrains and seeds.", sortOptions = false)
final class SweepCommand extends Subcommand {
    private static final int MOST_TASKS = 1000;
    @Parameters(paramLabel = "F.city", description = "The rule file.")
    private Path file = Path.of("");
    @Option(names = "--experiment", paramLabel = "NAME",
            description = "An experiment of the rule file. Default: its first, unless --vary is given.")
    private String experiment = "";
    @Option(names = "--vary", paramLabel = "NAME=A,B,C",
            description = "The values of a parameter, or of 'terrain'; or NAME=LOW..HIGH for a Latin hypercube. May "
                    + "be repeated.")
    private List<String> factors = new ArrayList<>();
    @Option(names = "--samples", paramLabel = "N", description = "The points of the hypercube. Default: 10.")
    private String samples = "";
    @Option(names = {"--seeds", "--seed"}, paramLabel = "1..N",
            description = "Seeds and ranges of them, with commas between.")
    private String seeds = "";
    @Mixin
    private RunOptions options = new RunOptions();
    @Mixin
    private Threads threads = new Threads();
    @Option(names = "--format", paramLabel = "FORMAT", split = ",", completionCandidates = Output.Formats.class,
            description = "Also write each city to cities/, as: ${COMPLETION-CANDIDATES}.")
    private List<String> formats = new ArrayList<>();
    @Option(names = "--out", paramLabel = "DIR",
            description = "The folder to write to, and to go on from. Default: out.")
    private Path folder = Path.of("out");
    @Option(names = "--slurm", description = "Submit the runs as a Slurm job array, and wait for them.")
    private boolean slurm;
    @Option(names = "--tasks", paramLabel = "N", description = "The tasks of that array. Default: one for 25 runs.")
    private @Nullable Integer tasks;
    @Option(names = "--sbatch", paramLabel = "OPTION",
            description = "An option for sbatch, as in --sbatch=--time=30. May be repeated.")
    private List<String> batch = new ArrayList<>();
    @Option(names = "--part", paramLabel = "K/N",
            description = "Make only every Nth run from the Kth on, and write no report.")
    private String part = "";

    @Override
    public Integer call() {
        int cores = threads.count(this);
        List<Contribution<Exporter>> exporters = Output.named(formats, this);
        Adjustments common = options.adjustments(this);
        Program program = Program.load(file);
        Sweep sweep = sweep(program, common).exporting(exporters);
        new OutputFolder(folder);
        List<Integer> missing = sweep.missing();
        try (ProgressBar progress = new ProgressBar(err())) {
            if (!part.isEmpty()) {
                sweep.run(missing.stream().filter(partOf()).toList(), cores, progress);
                sweep.warnings().forEach(err()::println);
                return Machinami.OK;
            } else if (slurm) {
                int count = Optional.ofNullable(tasks).orElse(Math.min(MOST_TASKS, (sweep.jobs().size() + 24) / 25));
                requireWithin("--tasks", count, 1, MOST_TASKS);
                new Slurm(sweep, folder, batch, out()::println).run(
                        Stream.concat(Stream.of(Installation.launcher().toString()), arguments().stream()).toList(),
                        count, progress);
            } else {
                sweep.run(missing, cores, progress);
            }
        }
        sweep.warnings().forEach(err()::println);
        List<Sweep.Row> rows = sweep.report();
        List<String> errors = rows.stream().map(row -> row.outcome().error()).filter(error -> !error.isEmpty())
                .toList();
        errors.stream().distinct().limit(3).forEach(err()::println);
        Curve.of(rows, "alpha")
                .forEach(curve -> out().println(curve.label() + ": alpha " + Curve.interval(curve.values())));
        out().println(rows.size() + (rows.size() == 1 ? " run, " : " runs, ") + (rows.size() - missing.size())
                + " of them from before, "
                + errors.size() + " failed");
        out().println("Wrote runs.csv, report.html to " + folder);
        return errors.size() == rows.size() ? Machinami.BAD_INPUT : Machinami.OK;
    }

    /** A run is made as {@code --set} would make it, but a bad value is blamed on the option that it came from. */
    private Sweep sweep(Program program, Adjustments common) {
        try {
            return new Sweep(file, program, common, design(program, common), folder);
        } catch (InputException e) {
            Diagnostic fault = e.diagnostics().get(0);
            String name = fault.location().file().replaceFirst("^--set ", "");
            if (factors.stream().noneMatch(factor -> factor.split("=", 2)[0].strip().equals(name))) {
                throw e;
            }
            throw new InputException(fault.code(), Location.of("--vary " + name), fault.message());
        }
    }

    /** The command line has the last word. */
    private Design design(Program program, Adjustments common) {
        program.knobs();
        Design design = (experiment.isEmpty() && !factors.isEmpty() ? Optional.<Design>empty()
                : program.experiment(experiment)).orElse(Design.EMPTY).without(common.settings().keySet())
                .without(common.terrain() == null ? Set.of() : Set.of(Design.TERRAIN));
        if (!experiment.equals(design.name()) && !experiment.isEmpty()) {
            throw new InputException("unknown-name", Location.of("--experiment"),
                    "there is no experiment '" + experiment + "'; "
                            + Spelling.remedy(experiment, program.experimentNames(), "declare it in the rule file"));
        }
        try {
            if (factors.stream().map(factor -> factor.split("=", 2)[0].strip()).distinct().count() < factors.size()) {
                throw misuse("--vary names one parameter twice; list its values together, as in step=50,100");
            }
            for (String factor : factors) {
                design = design.with(Design.Factor.parse(factor, Location.of("--vary")));
            }
            design = seeds.isEmpty() ? design
                    : design.with(Design.Factor.parse("seeds=" + seeds, Location.of("--seeds")));
            if (!samples.isEmpty() && design.factors().stream().noneMatch(Design.Factor::isRange)) {
                throw misuse("--samples needs a range to sample, as in --vary step=50..150");
            }
            return samples.isEmpty() ? design
                    : design.with(Design.Factor.parse("samples=" + samples, Location.of("--samples")));
        } catch (InputException e) {
            throw misuse(e.diagnostics().get(0).message());
        }
    }

    private Predicate<Integer> partOf() {
        int[] numbers = part.matches("\\d{1,6}/\\d{1,6}")
                ? Arrays.stream(part.split("/")).mapToInt(Integer::parseInt).toArray() : new int[2];
        if (numbers[0] < 1 || numbers[0] > numbers[1]) {
            throw misuse("--part takes K/N with K from 1 to N, not '" + part + "'");
        }
        return run -> run % numbers[1] == numbers[0] - 1;
    }
}
