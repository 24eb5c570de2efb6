package org.machinami.experiments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.core.InputException;
import org.machinami.core.Unit;
import org.machinami.dsl.compiler.Design;
import org.machinami.dsl.compiler.Knob;
import org.machinami.lsystem.Seeds;

/** The settings that a design stands for: every point of its hypercube at every point of its grid. */
final class Settings {
    private Settings() {
    }

    static List<Map<String, String>> of(Design design, List<Knob> knobs) {
        List<Interval> ranges = design.factors().stream().filter(Design.Factor::isRange)
                .map(factor -> Interval.of(factor, knobs)).toList();
        List<Design.Factor> grid = design.factors().stream().filter(factor -> !factor.isRange()).toList();
        double runs = grid.stream().mapToDouble(factor -> factor.levels().size()).reduce(
                (double) Math.max(1, design.seeds().size()) * (ranges.isEmpty() ? 1 : design.samples()),
                (a, b) -> a * b);
        if (runs > Design.MAX_RUNS) {
            throw new InputException("too-large", design.factors().get(0).location(),
                    "these are " + Unit.NONE.format(runs) + " runs, and a sweep may have " + Design.MAX_RUNS
                            + "; take fewer values or seeds");
        }
        List<Map<String, String>> settings = List.of(Map.of());
        for (Design.Factor factor : grid) {
            settings = cross(settings,
                    factor.levels().stream().distinct().map(level -> Map.of(factor.name(), level)).toList());
        }
        return ranges.isEmpty() ? settings
                : cross(settings, hypercube(ranges, design.samples())).stream().distinct().toList();
    }

    private static List<Map<String, String>> cross(List<Map<String, String>> outer, List<Map<String, String>> inner) {
        return outer.stream().flatMap(one -> inner.stream().map(other -> {
            Map<String, String> both = new LinkedHashMap<>(one);
            both.putAll(other);
            return both;
        })).toList();
    }

    /** Each range is cut into as many strata as there are points, and each stratum gets one. Its name is its seed. */
    private static List<Map<String, String>> hypercube(List<Interval> ranges, int samples) {
        List<Map<String, String>> points = Stream.<Map<String, String>>generate(LinkedHashMap::new).limit(samples)
                .toList();
        for (Interval range : ranges) {
            Random random = new Random(Seeds.split(1, range.knob().name().hashCode()));
            List<Integer> strata = new ArrayList<>(IntStream.range(0, samples).boxed().toList());
            Collections.shuffle(strata, random);
            IntStream.range(0, samples).forEach(i -> points.get(i).put(range.knob().name(),
                    range.at((strata.get(i) + random.nextDouble()) / samples)));
        }
        return points;
    }
}
