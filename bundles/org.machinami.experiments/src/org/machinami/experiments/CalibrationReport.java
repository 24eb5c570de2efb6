package org.machinami.experiments;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.machinami.core.io.RoadLines;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Knob;
import org.machinami.dsl.compiler.Sources;
import org.machinami.metrics.statistics.Estimate;
import org.machinami.model.city.City;
import org.machinami.model.city.Node;
import org.machinami.pipeline.OutputFolder;
import org.machinami.registry.Extensions;
import org.machinami.text.Json;

/**
 * The files of a calibration.
 *
 * @param before the figures of each held-out seed without the fit, as {@code after} are with it
 * @param sample the city of the first of those seeds
 */
record CalibrationReport(Target target, List<Map<String, Number>> before, List<Map<String, Number>> after, City sample,
        Adjustments fitted, int evaluations, int seeds) {
    private static final int PIXELS = 1080;
    private static final double WIDEST = 3000;

    /** Returns the scores as a table with its headings. */
    List<List<String>> save(Path rules, List<Knob> knobs, Path folder) {
        Map<String, String> overrides = new LinkedHashMap<>();

        knobs.stream()
                .filter(knob -> fitted.settings().containsKey(knob.name()) && Calibration.isOverridable(knob.name()))
                .forEach(knob -> overrides.put(knob.name(),
                        knob.format(knob.parse(Objects.requireNonNull(fitted.settings().get(knob.name()))))));
        String command = command(fitted, folder);
        OutputFolder out = new OutputFolder(folder);
        out.protect(rules);
        Path home = Sources.identity(folder);
        Path source = Sources.identity(rules);
        String text = "// Fitted to a real town by 'machinami calibrate'. Run it with:\n// "
                + command(fitted, Path.of("")).replaceAll("\\R", " ") + "\n\nimport \""
                + (home.getRoot().equals(source.getRoot()) ? home.relativize(source) : source).toString().replace('\\',
                        '/')
                + "\"\n\n"
                + overrides.entrySet().stream()
                        .map(each -> "override " + each.getKey() + " = " + each.getValue() + "\n")
                        .collect(Collectors.joining());
        out.write("calibrated.city", stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
        List<List<String>> table = new ArrayList<>(
                List.of(List.of("figure", "real", "before", "fitted", "difference", "in tolerance")));
        Map<String, Object> scores = new LinkedHashMap<>();
        for (String name : Target.FIGURES) {
            Estimate fit = Estimate.of(Calibration.column(after, name));
            boolean isMet = Math.abs(target.miss(name, fit.mean())) <= 1;
            table.add(List.of(name, Curve.show(target.figure(name)), Curve.interval(Calibration.column(before, name)),
                    Curve.interval(Calibration.column(after, name)), target.difference(name, fit.mean()),
                    isMet ? "yes" : "no"));
            scores.put(name,
                    Json.object("real", target.figure(name), "before",
                            Estimate.of(Calibration.column(before, name)).mean(), "fitted", fit.mean(), "margin",
                            fit.margin(), "met", isMet));
        }
        Json.save(out, "calibration.json", Json.object("class", target.group(), "evaluations", evaluations, "fit_seeds",
                "1.." + seeds, "score_seeds", heldOut(), "overrides", overrides, "scores", scores));
        page(table, overrides, command).save(out);
        return table;
    }

    /** With the options that no override can stand for, such as the terrain. */
    static String command(Adjustments fitted, Path folder) {
        Map<String, String> rest = new LinkedHashMap<>(fitted.settings());
        rest.keySet().removeIf(Calibration::isOverridable);
        return Shell.line(Stream.concat(Stream.of("machinami", "run", folder.resolve("calibrated.city").toString()),
                new Adjustments(rest, fitted.terrain(), fitted.centre()).options().stream()).toList());
    }

    private static String heldOut() {
        return Calibration.HELD_OUT + ".." + (Calibration.HELD_OUT + Calibration.SCORED - 1);
    }

    private HtmlPage page(List<List<String>> table, Map<String, String> overrides, String command) {
        HtmlPage page = new HtmlPage("Calibration of " + sample.getName()).add("p",
                evaluations + " candidates were tried on seeds 1.." + seeds
                        + ". The scores are means with 95 % intervals over seeds " + heldOut()
                        + ", which the fit never saw, of the " + target.group()
                        + " roads. The tolerance is 0.03, and 15 % for the length.");
        page.table(table.get(0), table.stream().skip(1));
        DoubleSummaryStatistics across = sample.getNodes().stream().mapToDouble(Node::getX).summaryStatistics();
        double side = Math.max(200, Math.min(WIDEST, Math.rint((across.getMax() - across.getMin()) / 100) * 100));
        RoadLines grown = RoadLines.of(sample);
        page.picture(Sketch.square(target.roads(), side, PIXELS), PIXELS / 2,
                "Real, " + Math.round(side) + " m across"
                        + (target.roads().lines().stream().anyMatch(line -> line.tags().containsKey("highway"))
                                ? ". © OpenStreetMap contributors" : ""));
        page.picture(Sketch.square(grown, side, PIXELS), PIXELS / 2,
                "Grown with seed " + Calibration.HELD_OUT + ", at the same scale");
        Map<String, Double> real = Outcome.flat(Extensions.measureAll(target.roads(), Optional.empty()));
        Map<String, Double> made = Outcome.flat(Extensions.measureAll(grown, Optional.empty()));
        page.add("h2", "What was not fitted").rose(rose(real), "Real: length by bearing");
        page.rose(rose(made), "Grown");
        page.table(List.of("figure", "real", "grown with that seed"),
                real.keySet().stream().filter(name -> name.matches("circuity|orientation_entropy|block_.*\\.p\\d+"))
                        .map(name -> List.of(name, Curve.show(real.getOrDefault(name, Double.NaN)),
                                Curve.show(made.getOrDefault(name, Double.NaN)))));
        return page.add("h2", "Parameters")
                .table(List.of("name", "value"),
                        overrides.entrySet().stream().map(each -> List.of(each.getKey(), each.getValue())))
                .add("code", command);
    }

    private static double[] rose(Map<String, Double> figures) {
        return figures.entrySet().stream().filter(each -> each.getKey().startsWith("orientation_rose."))
                .mapToDouble(Map.Entry::getValue).toArray();
    }
}
