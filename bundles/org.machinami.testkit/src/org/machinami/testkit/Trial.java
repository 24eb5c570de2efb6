package org.machinami.testkit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.machinami.core.InputException;
import org.machinami.core.Progress;
import org.machinami.core.Stage;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.model.ModelFormat;
import org.machinami.model.city.City;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;
import org.machinami.pipeline.Trespasses;

/** Runs a generator as the product does, after the standard generators of the stages before its own. */
public final class Trial {
    private static final Map<Stage, String> USUAL = Map.of(Stage.ROADS, "growth(Growth, LandUse, 40)", Stage.STREETS,
            "Urban", Stage.DISTRICTS, "Mixed", Stage.BUILDINGS, "Japanese");
    private static final long[] SEEDS = {1, 2, 3};

    private final String stage;
    private final Plan plan;

    private Trial(String stage, String rules) {
        this.stage = stage;
        plan = new Program(Path.of("trial.city"), rules).plan(Adjustments.NONE);
    }

    /** @param call as a city's line has it after the stage, such as {@code grid(spacing = 80 m)} */
    public static Trial of(Fixture fixture, Stage stage, String call) {
        return new Trial(stage.keyword(),
                "import std.growth import std.streets import std.districts import std.buildings\ncity Trial {\n"
                        + Arrays.stream(Stage.values()).limit(stage.ordinal() + 1L)
                                .map(each -> each.keyword() + " "
                                        + (each == stage ? call : USUAL.getOrDefault(each, fixture.terrain())) + "\n")
                                .collect(Collectors.joining())
                        + "}");
    }

    /** @param rules a whole rule file, in whose city the generator makes that stage */
    public static Trial of(Stage stage, String rules) {
        return new Trial(stage.keyword(), rules);
    }

    /** The same for a stage of any name, such as a plugin's own. */
    public static Trial ofStage(String stage, String rules) {
        return new Trial(stage, rules);
    }

    /** The city, if no validator finds an error in it. */
    public City run(long seed) {
        return run(seed, 1, Progress.NONE).city();
    }

    private Run run(long seed, int threads, Progress progress) {
        try {
            return Run.generate(plan, seed, threads, progress);
        } catch (InputException e) {
            throw new AssertionError("with seed " + seed + ": " + e.getMessage(), e);
        }
    }

    /** All the checks. */
    public void assertSound() {
        assertValid();
        assertDeterministic();
        assertCancellable();
        assertKeepsToItsParts();
    }

    /** A plugin's own stage changes only what it says that it writes. The workbench would lose anything else. */
    public void assertKeepsToItsParts() {
        for (Plan.Step step : plan.steps()) {
            if (step.stage().id().equals(stage) && step.stage().owns(step.generator())) {
                Trespasses.first(plan, step, SEEDS[0]).ifPresent(part -> {
                    throw new AssertionError("it changes " + part + "; add that to the stage's 'writes' in plugin.xml");
                });
            }
        }
    }

    /** For a few seeds, no validator finds an error, and the model can be saved and opened again. */
    public void assertValid() {
        for (long seed : SEEDS) {
            City city = run(seed);
            Set<String> ids = new HashSet<>();
            city.eAllContents().forEachRemaining(
                    part -> Optional.ofNullable(EcoreUtil.getID(part)).filter(id -> !ids.add(id)).ifPresent(id -> {
                        throw new AssertionError("with seed " + seed + ", two things have the id '" + id + "'");
                    }));
            try {
                ModelFormat.read(new StringReader(new String(bytes(city), StandardCharsets.UTF_8)));
            } catch (IOException e) {
                throw new AssertionError("with seed " + seed + ", " + e.getMessage(), e);
            }
        }
    }

    /** A seed gives the same bytes again, after a run with another seed and on more threads. */
    public void assertDeterministic() {
        byte[] first = bytes(run(1));
        run(2);
        if (!Arrays.equals(first, bytes(run(1, 4, Progress.NONE).city()))) {
            throw new AssertionError(
                    "two runs with one seed differ; draw only from context.seed(), keep no state in the generator, "
                            + "and iterate over no hash set of model objects");
        }
    }

    /** The generator reports its progress, and stops at the report that cancels it. */
    public void assertCancellable() {
        AtomicInteger reports = new AtomicInteger();
        try {
            run(1, 1, (name, fraction) -> {
                // The first is the pipeline's own.
                if (name.equals(stage) && reports.incrementAndGet() > 1) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException e) {
            if (reports.get() == 2) {
                return;
            }
        }
        throw new AssertionError(reports.get() < 2 ? "it cannot be cancelled; call context.progress as it works"
                : "it went on after it was cancelled; let the exception from context.progress pass");
    }

    private static byte[] bytes(City city) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ModelFormat.write(city, out);
        } catch (IOException e) {
            throw new AssertionError("the model cannot be saved: " + e.getMessage(), e);
        }
        return out.toByteArray();
    }
}
