package org.machinami.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.machinami.core.Georeferencing;
import org.machinami.geometry.Projection;
import org.machinami.registry.Extensions;
import org.machinami.text.Json;

/** The content of {@code report.json}: how a city was made. */
final class Report {
    private static final double STEPS_IN_DEGREE = 1e8;
    private static final double STEPS_IN_SECOND = 1e4;
    private static final double NANOSECONDS_IN_SECOND = 1e9;

    private final Run run;
    private final Inputs inputs;
    private final Map<String, Work> stages = new LinkedHashMap<>();

    private record Work(long nanoseconds, int count) {
    }

    Report(Run run, Inputs inputs) {
        this.run = run;
        this.inputs = inputs;
    }

    /** Under a name that is there already, the time is added and the count replaced. */
    void addStage(String name, long nanoseconds, int count) {
        Work earlier = stages.getOrDefault(name, new Work(0, 0));
        stages.put(name, new Work(earlier.nanoseconds() + nanoseconds, count));
    }

    Map<String, Object> json() {
        Plan plan = run.plan();
        Map<String, Object> generators = new LinkedHashMap<>();
        plan.steps().forEach(step -> generators.put(step.stage().id(), step.generator().id()));
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Object> units = new LinkedHashMap<>();
        plan.parameters().forEach((name, setting) -> {
            values.put(name, setting.value());
            if (!setting.unit().isEmpty()) {
                units.put(name, setting.unit());
            }
        });
        Map<String, Object> report = Json.object("version", Extensions.version(), "city", plan.name(),
                "seed", run.city().getSeed(), "generators", generators, "parameters", values, "units", units,
                "centres", centres(), "inputs", files(), "warnings", warnings(), "left_out", omissions(),
                "metrics", run.metrics(), "stages", stages());
        run.figures().forEach(report::putIfAbsent);
        return report;
    }

    private List<Map<String, Object>> centres() {
        Projection projection = Georeferencing.of(run.city());
        return run.city().getCentres().stream().map(centre -> projection.toLonLat(centre.getX(), centre.getY()))
                .map(place -> Json.object("lon", rounded(place.x(), STEPS_IN_DEGREE),
                        "lat", rounded(place.y(), STEPS_IN_DEGREE)))
                .toList();
    }

    private List<Map<String, Object>> files() {
        return Stream.of(run.plan().checksums(), inputs.checksums()).flatMap(sums -> sums.entrySet().stream())
                .map(file -> Json.object("path", file.getKey(), "sha256", file.getValue())).toList();
    }

    private List<Map<String, Object>> warnings() {
        return run.warnings().stream().map(warning -> Json.object("code", warning.code(),
                "location", warning.location().toString(), "message", warning.message())).toList();
    }

    private List<Map<String, Object>> omissions() {
        return inputs.omissions().stream()
                .map(omission -> Json.object("path", omission.file().toString(), "features", omission.features(),
                        "cause", omission.cause(), "count", omission.count(), "metres", Math.round(omission.metres())))
                .toList();
    }

    private List<Map<String, Object>> stages() {
        List<Map<String, Object>> rows = new ArrayList<>();
        stages.forEach((name, work) -> rows.add(Json.object("name", name,
                "seconds", rounded(work.nanoseconds() / NANOSECONDS_IN_SECOND, STEPS_IN_SECOND),
                "count", work.count())));
        return rows;
    }

    private static double rounded(double value, double steps) {
        return Math.round(value * steps) / steps;
    }
}
