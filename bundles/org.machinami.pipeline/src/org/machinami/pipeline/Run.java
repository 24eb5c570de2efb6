package org.machinami.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Progress;
import org.machinami.core.Stage;
import org.machinami.core.io.Exporter;
import org.machinami.core.io.RoadLines;
import org.machinami.model.History;
import org.machinami.model.Road;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Element;
import org.machinami.registry.Contribution;
import org.machinami.registry.Extensions;
import org.machinami.text.Json;

/** One run of the pipeline: generates a city from a plan, exports it, and reports how. */
public final class Run {
    public static final long DEFAULT_SEED = 1;

    private final Plan plan;
    private final City city;
    private final List<StageResult> results;
    private final Inputs inputs = new Inputs();
    private final List<Diagnostic> warnings = new ArrayList<>();

    /** @throws InputException if a validator finds an error in the city */
    Run(Plan plan, City city, List<StageResult> results) {
        this.plan = plan;
        this.city = city;
        this.results = results;
        results.forEach(result -> inputs.addAll(result.inputs()));
        validate();
    }

    /** @throws InputException if the plan gives no valid city */
    public static Run generate(Plan plan, long seed, int threads, Progress progress) {
        City city = emptyCity(plan, seed);
        StageRunner runner = new StageRunner(plan, city, threads, progress, false);
        return new Run(plan, city, plan.steps().stream().map(runner::perform).toList());
    }

    /** Performs one stage of a plan on a city that is there already, and returns its warnings. */
    public static List<Diagnostic> amend(City city, Plan plan, Plan.Step step) {
        Inputs inputs = new Inputs();
        step.generator().run(generator -> generator.generate(
                new StageContext(plan, step, city, 1, inputs, Progress.NONE, new HashMap<>(), Optional.empty())));
        return inputs.warnings();
    }

    static City emptyCity(Plan plan, long seed) {
        City city = CityFactory.eINSTANCE.createCity();
        city.setName(plan.name());
        city.setSeed(seed);
        return city;
    }

    private void validate() {
        List<Diagnostic> findings = Extensions.validate(city, this::lineFor).stream().map(this::atItsRule).toList();
        if (findings.stream().anyMatch(Diagnostic::isError)) {
            throw new InputException(findings);
        }
        warnings.addAll(plan.warnings());
        warnings.addAll(inputs.warnings());
        warnings.addAll(findings);
    }

    /** A validator is most likely about the first stage that its own plugin has made. */
    private Location lineFor(String plugin) {
        List<Plan.Step> steps = plan.steps();
        Plan.Step last = steps.get(steps.size() - 1);
        return steps.stream().filter(step -> step.generator().plugin().equals(plugin)).findFirst()
                .or(() -> steps.stream().filter(step -> step.stage().is(Stage.ROADS)).findFirst()).orElse(last)
                .location();
    }

    /** A finding about an element points at the user's rule that made it. */
    private Diagnostic atItsRule(Diagnostic finding) {
        if (finding.elements().isEmpty()) {
            return finding;
        }
        String ownFile = plan.source().getFileName().toString();
        return Stream.<Element>concat(city.getLinks().stream(), city.getBuildings().stream())
                .filter(element -> element.getId().equals(finding.elements().get(0)) && element.getOrigin() != null)
                .map(Element::getOrigin).filter(origin -> ownFile.equals(origin.getSource()) && origin.getLine() > 0)
                .findFirst().map(origin -> new Diagnostic(finding.severity(), finding.code(),
                        Location.of(plan.source(), origin.getLine(), 1), finding.message(), finding.elements()))
                .orElse(finding);
    }

    /** Empty unless the run was made from {@link Checkpoints}. */
    public Trace trace(Stage stage) {
        return results.stream().filter(result -> result.stage().is(stage)).flatMap(result -> result.trace().stream())
                .findFirst().orElseGet(Trace::new);
    }

    public List<Trace> traces() {
        return results.stream().flatMap(result -> result.trace().stream()).toList();
    }

    public Plan plan() {
        return plan;
    }

    public City city() {
        return city;
    }

    /** What the stages have added to the report, by their names. */
    public Map<String, Object> figures() {
        Map<String, Object> figures = new LinkedHashMap<>();
        results.forEach(result -> figures.putAll(result.figures()));
        return figures;
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    public Map<String, Map<String, Number>> metrics() {
        return Extensions.measure(RoadLines.of(city));
    }

    /** What was made, in one line. */
    public String summary() {
        return summary(city);
    }

    public static String summary(City city) {
        int year = city.getLastYear();
        double metres = city.getLinks().stream().filter(link -> History.stands(link, year))
                .mapToDouble(link -> StrictMath.hypot(link.getTo().getX() - link.getFrom().getX(),
                        link.getTo().getY() - link.getFrom().getY()))
                .sum();
        int blocks = History.standing(city.getBlocks(), year).size();
        int buildings = History.standing(city.getBuildings(), year).size();
        String when = year == 0 ? "" : ", year " + year;
        StringBuilder summary = new StringBuilder(String.format(Locale.ROOT, "%s, seed %d%s: %s, %.1f km",
                city.getName(), city.getSeed(), when, counted(Road.of(city).size(), "road"), metres / 1000));
        if (blocks > 0) {
            summary.append(", ").append(counted(blocks, "block"));
        }
        if (buildings > 0) {
            summary.append(", ").append(counted(buildings, "building"));
        }
        return summary.toString();
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Writes the formats, and last {@code report.json}. */
    public void export(List<Contribution<Exporter>> exporters, OutputFolder folder, int threads, Progress steps) {
        long start = System.nanoTime();
        folder.export(city, exporters, threads, steps);
        Report report = new Report(this, inputs);
        results.forEach(result -> report.addStage(result.stage().reportedWith(), result.nanoseconds(), result.count()));
        report.addStage("export", System.nanoTime() - start, folder.written().size());
        Json.save(folder, "report.json", report.json());
    }
}
