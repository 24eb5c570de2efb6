package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.core.Progress;
import org.machinami.core.Workers;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.geometry.Point;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;

/**
 * The paper's evaluation on three real terrains. The test command does not run it, because the terrains are no part of
 * the project; .ci/run does, and names their folder in the property machinami.data.
 */
class AlphaDataCheck {
    private static final int SEEDS = 10;
    private static final double LEAST_KILOMETRES = 30;

    @ParameterizedTest
    @CsvSource({"ina, 137.96, 35.8385", "shimada, 138.176, 34.834", "shimoda, 138.9445, 34.679"})
    void theMedianAlphaIsThatOfRealTownsAndNoRunIsAStub(String town, double lon, double lat) {
        Path terrain = Path.of(System.getProperty("machinami.data"), "terrain", town + "_50m.tif");
        for (String step : List.of("50", "100", "150")) {
            Plan plan = Program.load(Outcome.ARTERIALS).plan(new Adjustments(Map.of("step", step), terrain,
                    new Point(lon, lat)));
            List<Map<String, Number>> runs = Workers.map(SEEDS,
                    i -> Run.generate(plan, i + 1, 1, Progress.NONE).metrics().get("arterial"));
            double[] alpha = sorted(runs, "alpha");
            double median = (alpha[(SEEDS - 1) / 2] + alpha[SEEDS / 2]) / 2;
            String figures = String.format(Locale.ROOT,
                    "%s, step %s m: alpha %.3f (%.3f to %.3f), shortest network %.0f km",
                    town, step, median, alpha[0], alpha[SEEDS - 1], sorted(runs, "length_km")[0]);
            System.out.println(figures);
            assertTrue(median >= 0.12 && median <= 0.30 && sorted(runs, "length_km")[0] > LEAST_KILOMETRES, figures);
        }
    }

    private static double[] sorted(List<Map<String, Number>> runs, String figure) {
        return runs.stream().mapToDouble(run -> run.get(figure).doubleValue()).sorted().toArray();
    }
}
