package org.machinami.experiments;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Parameter;
import org.machinami.core.Progress;
import org.machinami.core.Workers;
import org.machinami.core.io.Exporter;
import org.machinami.core.io.RoadLines;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Design;
import org.machinami.dsl.compiler.Fingerprint;
import org.machinami.dsl.compiler.Program;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.pipeline.Inputs;
import org.machinami.pipeline.OutputFolder;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;
import org.machinami.registry.Contribution;
import org.machinami.registry.Extensions;
import org.machinami.text.Csv;
import org.machinami.text.Json;

/** All the runs of a design. Each is known by what decides its result, so none that is on disk is made twice. */
public final class Sweep {
    /** How many settings get a picture. */
    private static final int PICTURES = 120;
    private static final int KEY_LENGTH = 20;
    private final Program program;
    private final Path rules;
    private final Path folder;
    private final Journal journal;
    private List<Contribution<Exporter>> exporters = List.of();
    private final List<Job> jobs = new ArrayList<>();
    private final RunWarnings warnings = new RunWarnings();

    /**
     * One run.
     *
     * @param values those that are varied
     */
    public record Job(Map<String, String> values, Adjustments adjustments, long seed, String key, boolean hasPicture) {
    }

    /** A run with its result. */
    public record Row(Job job, Outcome outcome) {
    }

    /** @throws InputException if no setting can be run at all */
    public Sweep(Path rules, Program program, Adjustments common, Design design, Path folder) {
        this.rules = rules;
        this.program = program;
        this.folder = folder;
        journal = new Journal(folder.resolve("runs"));
        List<Map<String, String>> settings = Settings.of(design, program.knobs());
        List<InputException> faults = new ArrayList<>();
        for (int i = 0; i < settings.size(); i++) {
            Adjustments adjustments = common.with(settings.get(i));
            String basis;
            try {
                basis = basis(program.plan(adjustments));
            } catch (InputException e) {
                faults.add(e);
                basis = e.getMessage();
            }
            List<Long> seeds = design.seeds().isEmpty() ? List.of(program.seed()) : design.seeds();
            for (long seed : seeds) {
                jobs.add(new Job(settings.get(i), adjustments, seed,
                        Inputs.sha256((basis + adjustments.options() + seed).getBytes(StandardCharsets.UTF_8))
                                .substring(0, KEY_LENGTH),
                        seed == seeds.get(0) && i < PICTURES));
            }
        }
        if (faults.size() == settings.size()) {
            throw faults.get(0);
        }
    }

    private static String basis(Plan plan) {
        return Extensions.version() + plan.checksums().values()
                + Fingerprint.of(Stream
                        .<Object>concat(
                                plan.steps().stream()
                                        .flatMap(step -> new TreeMap<>(step.arguments()).values().stream()),
                                Stream.concat(plan.layers().values().stream(),
                                        plan.zones().stream()
                                                .flatMap(zone -> Optional.ofNullable(zone.file()).stream())))
                        .filter(Path.class::isInstance).filter(file -> !file.equals(Parameter.NO_FILE)).toList());
    }

    /** Has each run that is made from now on write its city too. */
    public Sweep exporting(List<Contribution<Exporter>> formats) {
        exporters = formats;
        return this;
    }

    public List<Job> jobs() {
        return Collections.unmodifiableList(jobs);
    }

    /** The numbers of the runs that are not on disk, or that lack a format which is asked for now. */
    public List<Integer> missing() {
        return IntStream.range(0, jobs.size()).filter(i -> journal.read(jobs.get(i).key())
                .filter(outcome -> !outcome.error().isEmpty() || outcome.formats().containsAll(formats())).isEmpty())
                .boxed().toList();
    }

    private List<String> formats() {
        return exporters.stream().map(Contribution::id).toList();
    }

    /** The share of the runs that have a file, which is quick to find. */
    double progress() {
        return (double) jobs.stream().filter(job -> journal.has(job.key())).count() / jobs.size();
    }

    /** Makes some runs, each on one thread. */
    public void run(List<Integer> numbers, int threads, Progress progress) {
        AtomicInteger done = new AtomicInteger();
        Workers.map(numbers.size(), threads, () -> i -> {
            Job job = jobs.get(numbers.get(i));
            perform(job, (stage, fraction) -> progress.report("sweep", (double) done.get() / numbers.size()));
            return done.incrementAndGet();
        });
    }

    /** The city of a run, made again. */
    public Run generate(Job job, Progress progress) {
        Plan plan;
        // Syntax trees are not safe for several threads.
        synchronized (program) {
            plan = program.plan(job.adjustments());
        }
        return warnings.noting(Run.generate(plan, job.seed(), 1, progress));
    }

    /** Of the runs that this process has made, one of each kind and place. */
    public List<Diagnostic> warnings() {
        return warnings.list();
    }

    /** A city that cannot be made is a result. Files that cannot be written end the sweep, and spoil no result. */
    private void perform(Job job, Progress progress) {
        long start = System.nanoTime();
        Optional<Outcome> earlier = journal.read(job.key());
        Run run;
        Outcome outcome;
        try {
            run = generate(job, progress);
            outcome = earlier.isPresent() ? earlier.get() : measure(job, run.city(), start);
        } catch (InputException e) {
            if (earlier.isPresent()) {
                throw e;
            }
            journal.write(job.key(),
                    new Outcome(Map.of(), seconds(start), e.diagnostics().get(0).toString(), "", List.of()));
            return;
        }
        if (!exporters.isEmpty()) {
            run.export(exporters, new OutputFolder(folder.resolve("cities").resolve(job.key())), 1, progress);
        }
        journal.write(job.key(), outcome.writtenAs(formats()));
    }

    private static Outcome measure(Job job, City city, long start) {
        RoadLines roads = RoadLines.of(city);
        Map<String, Double> figures = Outcome.flat(Extensions.measureAll(roads, Optional.of(city)));
        figures.put("buildings", (double) History.standing(city.getBuildings(), city.getLastYear()).size());
        return new Outcome(figures, seconds(start), "", job.hasPicture() ? Sketch.thumbnail(city, roads) : "",
                List.of());
    }

    private static double seconds(long start) {
        return Math.round((System.nanoTime() - start) / 1e6) / 1e3;
    }

    /** The runs that are on disk, in the order of the design. */
    public List<Row> rows() {
        return jobs.stream().flatMap(job -> journal.read(job.key()).stream().map(outcome -> new Row(job, outcome)))
                .toList();
    }

    /** The command that repeats a run. */
    public String command(Job job) {
        return Shell.line(Stream.of(List.of("machinami", "run", rules.toString()), job.adjustments().options(),
                List.of("--seed", String.valueOf(job.seed()))).flatMap(List::stream).toList());
    }

    /** Writes {@code runs.csv} and {@code report.html}, and returns what they hold. */
    public List<Row> report() {
        List<Row> rows = rows();
        List<String> figures = rows.stream().flatMap(row -> row.outcome().figures().keySet().stream()).distinct()
                .toList();
        List<Map<String, Object>> table = new ArrayList<>();
        for (Row row : rows) {
            Map<String, Object> line = new LinkedHashMap<>();
            row.job().values().forEach(
                    (name, value) -> line.put(name, value.matches("-?\\d+(\\.\\d+)?") ? new BigDecimal(value) : value));
            line.put("seed", row.job().seed());
            // A parameter may have the name of a figure.
            for (String name : figures.isEmpty() ? List.of("alpha") : figures) {
                double figure = row.outcome().figure(name);
                String column = line.containsKey(name) ? "measured." + name : name;
                line.put(column,
                        Double.isFinite(figure) ? new BigDecimal(figure, MathContext.DECIMAL32).stripTrailingZeros()
                        : "");
            }
            line.putAll(Json.object("error", row.outcome().error(), "run", row.job().key(), "command",
                    command(row.job()), "seconds", row.outcome().seconds()));
            table.add(line);
        }
        OutputFolder out = new OutputFolder(folder);
        Csv.save(out, "runs.csv", table);
        new SweepReport(this, rules, rows).save(out);
        return rows;
    }
}
