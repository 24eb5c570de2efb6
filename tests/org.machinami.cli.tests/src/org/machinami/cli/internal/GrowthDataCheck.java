package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.core.Progress;
import org.machinami.core.Workers;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.geometry.Point;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;

/** The growth example against real Japanese cities. Like {@link AlphaDataCheck}, it runs only from .ci/run. */
class GrowthDataCheck {
    private static final int SEEDS = 20;
    /** The 5th and 95th percentiles of 109 urban areas, from G. Boeing's street network indicators of May 2020. */
    private static final List<Band> REAL = List.of(new Band("alpha", 0.171, 0.294), new Band("mean_degree", 2.69, 3.17),
            new Band("dead_end_share", 0.042, 0.221), new Band("three_way_share", 0.615, 0.726),
            new Band("four_way_share", 0.136, 0.298), new Band("median_segment_m", 50, 101));

    /** Where a figure lies in nine real cities of ten. */
    private record Band(String figure, double low, double high) {
        double of(Map<String, Number> run) {
            return run.get(figure).doubleValue();
        }
    }

    @ParameterizedTest
    @CsvSource({"terrain/ina_50m.tif, 137.96, 35.8385", "terrain/shimada_50m.tif, 138.176, 34.834",
        "towns/omaezaki/dem.tif, 138.128, 34.638"})
    void nineSeedsInTenHaveTheFiguresOfARealCity(String terrain, double lon, double lat) {
        Plan plan = Program.load(Outcome.GROWTH).plan(new Adjustments(Map.of("size", "4000"),
                Path.of(System.getProperty("machinami.data"), terrain), new Point(lon, lat)));
        List<Map<String, Number>> runs = Workers.map(SEEDS,
                i -> Run.generate(plan, i + 1, 1, Progress.NONE).metrics().get("drivable"));
        long real = runs.stream().filter(run -> REAL.stream()
                .allMatch(band -> band.of(run) >= band.low() && band.of(run) <= band.high())).count();
        String figures = terrain + ": " + real + " of " + SEEDS + REAL.stream().map(band -> {
            DoubleSummaryStatistics values = runs.stream().mapToDouble(band::of).summaryStatistics();
            return String.format(Locale.ROOT, ", %s %.3f to %.3f", band.figure(), values.getMin(), values.getMax());
        }).collect(Collectors.joining());
        System.out.println(figures);
        assertTrue(real >= 0.9 * SEEDS, figures);
    }
}
