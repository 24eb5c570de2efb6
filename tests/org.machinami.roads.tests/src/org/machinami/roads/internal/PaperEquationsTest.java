package org.machinami.roads.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Honda et al. (2001), equations 1 to 6, as the standard library states them, against values worked out by hand. */
class PaperEquationsTest {
    private static final DoubleBinaryOperator FLAT = (x, y) -> 10;
    /** Slope 0.1 to the east and west, 0.0707 on the diagonals, 0 to the north and south. */
    private static final DoubleBinaryOperator TILTED = (x, y) -> 100 + 0.1 * x;
    /** Water in the row to the south: directions 5, 6 and 7 are closed, so 0 and 4 are boosted. */
    private static final DoubleBinaryOperator COAST = (x, y) -> y < 0 ? Double.NaN : 0;

    private static double value(DoubleBinaryOperator land, double heading, String formula) {
        return new Bench(land, heading, false).value(formula);
    }

    private static void assertFrequencies(Map<String, Double> weights, Bench bench) {
        Map<String, Double> found = bench.frequencies();
        assertEquals(weights.keySet(), found.keySet());
        double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
        weights.forEach((rule, weight) -> {
            double p = weight / sum;
            assertEquals(p, found.get(rule), 4 * Math.sqrt(p * (1 - p) / 1e5), rule);
        });
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0.05, 1", "0.075, 0.75", "0.1, 0.5", "0.15, 0", "0.4, 0"})
    void equation1EaseFallsLinearlyFromMinToMax(double slope, double ease) {
        assertEquals(ease, value(FLAT, 0, "easeOf(" + slope + ")"), 1e-12);
    }

    @Test
    void equation2SlopeIsTheSteepestLineOfSightWithinFourCells() {
        // Eastwards the ground is 2, 12, 9, 20 and 100 m lower: 0.04, 0.12, 0.06, 0.1, and the fifth cell is too far.
        double[] drop = {0, 2, 12, 9, 20, 100};
        assertEquals(0.12, value((x, y) -> 200 - (x >= 0 && x <= 250 ? drop[(int) x / 50] : 0), 0, "slope(0)"), 1e-9);
        assertEquals(0.1 / Math.sqrt(2), value(TILTED, 0, "slope(1)"), 1e-9);
        assertEquals(0.1, value(TILTED, 0, "slope(-4)"), 1e-9);
        assertEquals(0, value(TILTED, 0, "slope(10)"));
    }

    @Test
    void easeIsZeroTowardsWaterAndDoubledBesideIt() {
        assertEquals(List.of(2.0, 1.0, 1.0, 1.0, 2.0, 0.0, 0.0, 0.0),
                IntStream.range(0, 8).mapToObj(i -> value(COAST, 0, "ease(" + i + ")")).toList());
    }

    @Test
    void equation3OnFlatGroundGivesThePapersConstants() {
        assertFrequencies(Map.of("straight", 0.93, "crossroads", 0.03, "branchRight", 0.01, "branchLeft", 0.01,
                "tJunction", 0.01, "turnRight", 0.005, "turnLeft", 0.005), new Bench(FLAT, 0, false));
    }

    @Test
    void equation3OnASlope() {
        // Heading north: f = 1, r = l = 0.5.
        assertFrequencies(Map.of("straight", 0.93, "crossroads", 0.02, "branchRight", 0.0075, "branchLeft", 0.0075,
                "tJunction", 0.005, "turnRight", 0.0025, "turnLeft", 0.0025), new Bench(TILTED, 90, false));
    }

    @Test
    void equation3NeverBranchesTowardsTheSea() {
        // Along the coast f = 2, r = 0, l = 1; towards it f = 0, r = l = 2.
        assertFrequencies(Map.of("straight", 1.86, "branchLeft", 0.015, "turnLeft", 0.005), new Bench(COAST, 0, false));
        assertFrequencies(Map.of("tJunction", 0.02, "turnRight", 0.01, "turnLeft", 0.01), new Bench(COAST, -90, false));
    }

    @Test
    void equation3EndsTheRoadInAPit() {
        assertFrequencies(Map.of("deadEnd", 1.0), new Bench((x, y) -> Math.abs(x) + Math.abs(y), 0, false));
    }

    @Test
    void inARoadFieldATipJoinsOrCrosses() {
        assertFrequencies(Map.of("join", 0.9, "cross", 0.1), new Bench(FLAT, 0, true));
    }

    @Test
    void equation4TakesTheBestOfThreeAheadAndTheTwoSides() {
        assertEquals(1.5 - Math.sqrt(0.5), value(TILTED, 0, "f"), 1e-9);
        assertEquals(1, value(TILTED, 0, "r"));
        assertEquals(0, value(COAST, 0, "r"));
        assertEquals(1, value(COAST, 0, "l"));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "22, 0", "23, 1", "90, 2", "170, 4", "-23, -1", "-100, -2"})
    void equation5RoundsTheHeadingToAnEighth(double heading, int k) {
        assertEquals(k, value(FLAT, heading, "k"));
    }

    @Test
    void equation6SumsTheThreeVectorsWeightedByTheirCosines() {
        // Heading 0 on the coast: 2 (1, 0) + cos 45 (cos 45, sin 45) = (2.5, 0.5).
        assertEquals(StrictMath.atan(0.2), value(COAST, 0, "steer / 1 rad"), 1e-9);
        // Heading 45 on the slope: 0.5 cos 45 (1, 0) + 0.7929 (cos 45, sin 45) + cos 45 (0, 1) = (0.9142, 1.2678).
        assertEquals(54.204, value(TILTED, 45, "steer / 1 deg"), 1e-3);
    }

    @Test
    void onLevelGroundTheHeadingOnlyWobbles() {
        List<Double> headings = new Bench(FLAT, 10, false).values("(steer - 10 deg) / 1 rad", 500);
        assertEquals(-0.1, Collections.min(headings), 0.003);
        assertEquals(0.1, Collections.max(headings), 0.003);
    }

    @Test
    void withTheWayAheadClosedItTakesEitherSide() {
        List<Double> headings = new Bench((x, y) -> x == 100 && y == 0 ? 50 : 0, 0, false).values("steer / 1 deg", 500);
        headings.forEach(heading -> assertEquals(45, Math.abs(heading), Math.toDegrees(0.1)));
        assertEquals(250, headings.stream().filter(heading -> heading > 0).count(), 45);
    }
}
