package org.machinami.districts.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;

import org.junit.jupiter.api.Test;
import org.machinami.model.city.Use;

/** The paper's equations on three blocks in a row, worked out on paper. */
class ObjectiveTest {
    private static final int[][] ROW = {{1}, {0, 2}, {1}};

    /** Only the height counts, and it clashes by a seventh for each level. No block may have the greatest height. */
    private static Objective objective(int[][] neighbours) {
        double[][] clashes = new double[Genome.GENES][Genome.LEVELS];
        Arrays.setAll(clashes[Genome.HEIGHT], difference -> difference / 7.0);
        Objective.Limits limits = new Objective.Limits(0x7F7F7F7F7F7F7F7FL, ~1L, 0, 0);
        return new Objective(0.3, 0.7, 0.4, 0.6, clashes, neighbours, Collections.nCopies(neighbours.length, limits));
    }

    private static int[] heights(int... levels) {
        return Arrays.stream(levels).map(level -> Genome.with(Genome.with(0, Genome.COVERAGE, 3), Genome.HEIGHT, level))
                .toArray();
    }

    @Test
    void c1IsTheMeanOverBlocksOfTheMeanOverNeighbours() {
        // The blocks' means are 7/7, (7/7 + 2/7) / 2 and 2/7.
        assertEquals((7 + 4.5 + 2) / 7 / 3, objective(ROW).c1(heights(0, 7, 5)), 1e-12);
    }

    @Test
    void c2CountsForbiddenPairsAndUnbuildableBlocks() {
        int[] genomes = heights(0, 7, 5);
        genomes[0] = Genome.with(genomes[0], Genome.COVERAGE, 0);
        genomes[2] = Genome.with(genomes[2], Genome.COVERAGE, 0);
        assertEquals(0.4 / 3 + 0.6 * 2 / 3, objective(ROW).c2(genomes), 1e-12);
        assertEquals(0.3 * 13.5 / 21 + 0.7 * 1.6 / 3, objective(ROW).violation(genomes), 1e-12);
    }

    @Test
    void moransIIsOneForTwoEvenGroupsAndMinusOneForAChequer() {
        int[][] pairs = {{1}, {0}, {3}, {2}};
        assertEquals(1, DistrictFigures.moransI(new double[] {5, 5, 9, 9}, pairs), 1e-12);
        assertEquals(-1, DistrictFigures.moransI(new double[] {5, 9, 5, 9}, pairs), 1e-12);
        assertEquals(Double.NaN, DistrictFigures.moransI(new double[] {5, 5, 5, 5}, pairs));
    }

    @Test
    void elitismNeverLosesTheBestAndASmallProblemIsSolved() {
        SearchResult outcome = new GeneticSearch(objective(ROW), 0.001, 1).run(500, 300, share -> { });
        assertEquals(outcome.curve().stream().sorted().toList(), outcome.curve());
        assertEquals(0, objective(ROW).violation(outcome.genomes()));
    }

    @Test
    void localSearchGivesUpATargetThatIsForbiddenOrCostsMoreThanItsPull() {
        double[][] targets = new double[3][Genome.GENES];
        targets[0][Genome.HEIGHT] = 7;
        targets[1][Genome.HEIGHT] = 2;
        targets[2][Genome.HEIGHT] = 2;
        Use[] uses = {Use.LIVING, Use.LIVING, Use.LIVING};
        for (double pull : new double[] {0.1, 1}) {
            double[] pulls = new double[Genome.GENES];
            pulls[Genome.HEIGHT] = pull;
            int[] genomes = new LocalSearch(objective(ROW), uses, targets, pulls).run().genomes();
            assertEquals(pull < 1 ? 2 : 6, Genome.level(genomes[0], Genome.HEIGHT));
            assertEquals(0, objective(ROW).c2(genomes));
        }
    }
}
