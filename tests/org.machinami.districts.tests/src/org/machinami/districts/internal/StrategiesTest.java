package org.machinami.districts.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.machinami.core.InputException;
import org.machinami.core.Progress;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.geometry.Point;
import org.machinami.model.Blocks;
import org.machinami.model.Gene;
import org.machinami.model.History;
import org.machinami.model.city.Use;
import org.machinami.pipeline.Run;

/** Both strategies on grown towns, with the library's table. */
class StrategiesTest {
    private static Run plan(int size, String lines, String districts) {
        String rules = "import std.growth;import std.districts;override tempo = 3;override coreRadius = " + size / 6
                + " m;" + lines + ";city C { terrain flat(" + size
                + " m) centre 0, 0 roads growth(Growth, LandUse, 100);"
                + "districts " + districts + "}";
        return Run.generate(new Program(Path.of("t.city"), rules.replace(";", "\n")).plan(Adjustments.NONE), 1, 1,
                Progress.NONE);
    }

    private static double figure(Run run, String... path) {
        Object value = run.figures().get("districts");
        for (String name : path) {
            value = ((Map<?, ?>) value).get(name);
        }
        return ((Number) value).doubleValue();
    }

    /** The genetic algorithm takes far longer even over 60 generations, so this is stricter than equal time. */
    @Test
    void onAThousandBlocksTheDefaultHasUnderAFifthOfTheGeneticAlgorithmsViolation() {
        Run local = plan(2800, "", "Mixed(every = 0)");
        Run genetic = plan(2800, "", "genetic(Mixed, generations = 60)");
        assertTrue(figure(local, "blocks") >= 1000, "" + figure(local, "blocks"));
        assertTrue(figure(local, "violation") < figure(genetic, "violation") / 5, local.figures().toString());
        assertTrue(figure(local, "morans_i") > 0.7 && figure(genetic, "morans_i") < 0.3);
    }

    @Test
    void theStatedMixIsMetWithCommerceInTheCentre() {
        Run run = plan(1500, "override commerceMix = 0.25;override industryMix = 0.05", "Mixed");
        assertEquals(0.25, figure(run, "mix", "commerce"), 0.003);
        assertEquals(0.05, figure(run, "mix", "industry"), 0.003);
        Map<Use, Double> distances = History.standing(run.city().getBlocks(), 100).stream()
                .collect(Collectors.groupingBy(block -> Blocks.plan(block, 100).orElseThrow().getUse(), Collectors
                        .averagingDouble(block -> StandingBlocks.Measures.of(block).centroid()
                        .distance(new Point(0, 0)))));
        assertTrue(distances.get(Use.COMMERCE) < 0.6 * distances.get(Use.LIVING), distances.toString());
        assertTrue(distances.get(Use.COMMERCE) < distances.get(Use.INDUSTRY), distances.toString());
    }

    @Test
    void theTablesAllowedPairsAreKept() {
        Run run = plan(1000, "districts Low extends Mixed { allowed = height < 20 m }", "Low");
        assertEquals(18, run.city().getBlocks().stream().flatMap(block -> block.getPlans().stream())
                .mapToDouble(Gene.HEIGHT::of).max().orElseThrow(), 0.1);
    }

    @Test
    void sharesThatPassOneAreRefused() {
        assertTrue(assertThrows(InputException.class, () -> plan(500, "override commerceMix = 0.95", "Mixed"))
                .getMessage().contains("add up to 1.05"));
    }
}
