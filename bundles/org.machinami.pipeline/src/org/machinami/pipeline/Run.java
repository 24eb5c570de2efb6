package org.machinami.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.machinami.core.Diagnostic;
import org.machinami.core.Georeferencing;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Progress;
import org.machinami.core.Stage;
import org.machinami.core.io.Exporter;
import org.machinami.core.io.RoadLines;
import org.machinami.edit.Change;
import org.machinami.geodata.MappedRoads;
import org.machinami.geodata.SeaLevel;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.Road;
import org.machinami.model.city.Centre;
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
    private final Progress progress;
    private final City city;
    private final boolean isTraced;
    private final Map<Stage, Trace> traces = new EnumMap<>(Stage.class);
    private final Inputs inputs = new Inputs();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Map<String, Work> stages = new LinkedHashMap<>();
    private final Map<String, Object> figures = new LinkedHashMap<>();

    /** What the report says of a stage. It counts the streets with the roads, and ranks with the buildings. */
    private record Work(long nanoseconds, int count) {
    }

    private Run(Plan plan, Progress progress, City city, boolean isTraced) {
        this.plan = plan;
        this.progress = progress;
        this.city = city;
        this.isTraced = isTraced;
    }

    /** @throws InputException if the plan gives no valid city */
    public static Run generate(Plan plan, long seed, int threads, Progress progress) {
        Run run = new Run(plan, progress, emptyCity(plan, seed), false);
        plan.steps().forEach(step -> run.perform(step, threads));
        return run.validated();
    }

    /** Performs one stage of a plan on a city that is there already, and returns its warnings. */
    public static List<Diagnostic> amend(City city, Plan plan, Plan.Step step) {
        Inputs inputs = new Inputs();
        step.generator().run(generator -> generator.generate(
                new StageContext(plan, step, city, 1, inputs, Progress.NONE, new HashMap<>(), Optional.empty())));
        return inputs.warnings();
    }

    static Run traced(Plan plan, long seed, Progress progress) {
        return new Run(plan, progress, emptyCity(plan, seed), true);
    }

    private static City emptyCity(Plan plan, long seed) {
        City city = CityFactory.eINSTANCE.createCity();
        city.setName(plan.name());
        city.setSeed(seed);
        return city;
    }

    /** @param goesOn whether more stages will change the city, which is then copied */
    Run resumed(Plan newPlan, Progress newProgress, boolean goesOn) {
        Run next = new Run(newPlan, newProgress, goesOn ? EcoreUtil.copy(city) : city, isTraced);
        next.inputs.addAll(inputs);
        next.stages.putAll(stages);
        next.figures.putAll(figures);
        next.traces.putAll(traces);
        return next;
    }

    Run validated() {
        List<Diagnostic> findings = Extensions.validate(city, this::lineFor).stream().map(this::atItsRule).toList();
        if (findings.stream().anyMatch(Diagnostic::isError)) {
            throw new InputException(findings);
        }
        warnings.addAll(plan.warnings());
        warnings.addAll(inputs.warnings());
        warnings.addAll(findings);
        return this;
    }

    /** A validator is most likely about the first stage that its own plugin has made. */
    private Location lineFor(String plugin) {
        List<Plan.Step> steps = plan.steps();
        Plan.Step last = steps.get(steps.size() - 1);
        return steps.stream().filter(step -> step.generator().plugin().equals(plugin)).findFirst()
                .or(() -> steps.stream().filter(step -> step.stage() == Stage.ROADS).findFirst()).orElse(last)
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
    public Map<Stage, Trace> traces() {
        return Collections.unmodifiableMap(traces);
    }

    void perform(Plan.Step step, int threads) {
        long start = System.nanoTime();
        StageContext context = new StageContext(plan, step, city, threads, inputs, progress, figures, isTraced
                ? Optional.of(new Trace()) : Optional.empty());
        context.trace().ifPresent(trace -> traces.put(step.stage(), trace));
        context.progress(0);
        step.generator().run(generator -> {
            generator.generate(context);
            Objects.requireNonNull(city.getTerrain(), "the city has no terrain");
        });
        if (step.stage() == Stage.TERRAIN) {
            Zones.placeOnEarth(city, plan.zones(), inputs);
            Centres.place(city, plan.centres().isEmpty() ? middleOfMappedRoads() : plan.centres(), step.location());
            Zones.placeAroundCentre(city, plan.zones(), inputs);
            Centres.requireAllowed(city, plan.centres(),
                    plan.zones().isEmpty() ? step.location() : plan.zones().get(0).location());
            SeaLevel.checkCentres(city, step.arguments(), context);
            Paintings.place(city, plan.layers(), inputs);
        }
        plan.pinsAfter(step.stage()).forEach(this::repeat);
        int count = switch (step.stage()) {
            case TERRAIN -> city.getTerrain().getHeights().length;
            case ROADS, STREETS -> city.getLinks().size();
            case DISTRICTS -> standing(city.getBlocks());
            case BUILDINGS, TRAFFIC -> standing(city.getBuildings());
        };
        record(switch (step.stage()) {
            case STREETS -> Stage.ROADS.keyword();
            case TRAFFIC -> Stage.BUILDINGS.keyword();
            default -> step.stage().keyword();
        }, start, count);
    }

    private List<Plan.Site> middleOfMappedRoads() {
        return plan.mappedRoads()
                .flatMap(file -> MappedRoads
                        .middle(MappedRoads.of(inputs.read(file, RoadLines.class), city, file).ways(),
                                new Ground(city.getTerrain()))
                        .map(middle -> new Plan.Site(middle, false, Location.of(file))))
                .stream().toList();
    }

    /** A city that has changed around a pin is no reason to give up. */
    private void repeat(Change pin) {
        try {
            pin.applyTo(city);
        } catch (InputException e) {
            inputs.warn("pin-lost", pin.location(), "this pin is left out: " + e.diagnostics().get(0).message());
        }
    }

    private int standing(List<? extends Element> elements) {
        return (int) elements.stream().filter(element -> History.stands(element, city.getLastYear())).count();
    }

    private void record(String stage, long start, int count) {
        stages.merge(stage, new Work(System.nanoTime() - start, count),
                (earlier, later) -> new Work(earlier.nanoseconds() + later.nanoseconds(), later.count()));
    }

    public Plan plan() {
        return plan;
    }

    public City city() {
        return city;
    }

    /** What the stages have added to the report, by their names. */
    public Map<String, Object> figures() {
        return Collections.unmodifiableMap(figures);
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
        return String.format(Locale.ROOT, "%s, seed %d%s: %s, %.1f km%s%s", city.getName(), city.getSeed(),
                year == 0 ? "" : ", year " + year, counted(Road.of(city).size(), "road"), metres / 1000,
                blocks == 0 ? "" : ", " + counted(blocks, "block"),
                buildings == 0 ? "" : ", " + counted(buildings, "building"));
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Writes the formats, and last {@code report.json}. */
    public void export(List<Contribution<Exporter>> exporters, OutputFolder folder, int threads, Progress steps) {
        long start = System.nanoTime();
        folder.export(city, exporters, threads, steps);
        record("export", start, folder.written().size());
        Json.save(folder, "report.json", report());
    }

    private Map<String, Object> report() {
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Object> units = new LinkedHashMap<>();
        plan.parameters().forEach((name, setting) -> {
            values.put(name, setting.value());
            if (!setting.unit().isEmpty()) {
                units.put(name, setting.unit());
            }
        });
        Map<String, Object> generators = new LinkedHashMap<>();
        plan.steps().forEach(step -> generators.put(step.stage().keyword(), step.generator().id()));
        List<Object> files = new ArrayList<>();
        for (Map<String, String> checksums : List.of(plan.checksums(), inputs.checksums())) {
            checksums.forEach((path, sum) -> files.add(Json.object("path", path, "sha256", sum)));
        }
        Projection projection = Georeferencing.of(city);
        List<Object> centres = new ArrayList<>();
        for (Centre centre : city.getCentres()) {
            Point place = projection.toLonLat(centre.getX(), centre.getY());
            centres.add(Json.object("lon", Math.round(place.x() * 1e8) / 1e8,
                    "lat", Math.round(place.y() * 1e8) / 1e8));
        }
        List<Object> notes = new ArrayList<>();
        warnings.forEach(warning -> notes.add(Json.object("code", warning.code(),
                "location", warning.location().toString(), "message", warning.message())));
        List<Map<String, Object>> omissions = inputs.omissions().stream()
                .map(omission -> Json.object("path", omission.file().toString(), "features", omission.features(),
                        "cause", omission.cause(), "count", omission.count(), "metres", Math.round(omission.metres())))
                .toList();
        Map<String, Object> report = Json.object("version", Extensions.version(), "city", plan.name(),
                "seed", city.getSeed(),
                "generators", generators, "parameters", values, "units", units, "centres", centres, "inputs", files,
                "warnings", notes, "left_out", omissions, "metrics", metrics(), "stages", stages.entrySet().stream()
                        .map(stage -> Json.object("name", stage.getKey(),
                                "seconds", Math.round(stage.getValue().nanoseconds() / 1e5) / 1e4,
                                "count", stage.getValue().count()))
                        .toList());
        report.putAll(figures);
        return report;
    }
}
