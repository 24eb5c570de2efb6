package org.machinami.districts.internal;

import java.util.List;

import org.machinami.model.city.Use;

/**
 * The paper's fitness over the blocks of one year, as tables: 1 - (a C1 + b C2). Sets of pairs of levels are bits of a
 * long, numbered by {@link Genome#pair}.
 *
 * @param clashes by gene and difference in levels: W_k F_k, with weights that sum to 1
 * @param neighbours by block
 */
record Objective(double a, double b, double p, double q, double[][] clashes, int[][] neighbours, List<Limits> limits) {
    /**
     * What one block's genes may be, and what they make of it.
     *
     * @param allowed footprints and heights that go together
     * @param buildable footprints and coverages that fit the block
     * @param commercial footprints and heights that make it commerce; {@code industrial} likewise, where not commerce
     */
    record Limits(long allowed, long buildable, long commercial, long industrial) {
        Use use(int genome) {
            int pair = Genome.pair(genome, Genome.HEIGHT);
            if ((commercial >>> pair & 1) != 0) {
                return Use.COMMERCE;
            }
            return (industrial >>> pair & 1) != 0 ? Use.INDUSTRY : Use.LIVING;
        }
    }

    int size() {
        return neighbours.length;
    }

    double clash(int one, int other) {
        double clash = 0;
        for (int gene = 0; gene < Genome.GENES; gene++) {
            clash += clashes[gene][Math.abs(Genome.level(one, gene) - Genome.level(other, gene))];
        }
        return clash;
    }

    /** How much the clash between two neighbours counts in N C1: each has it in its mean. */
    double share(int block, int neighbour) {
        return 1.0 / neighbours[block].length + 1.0 / neighbours[neighbour].length;
    }

    /** A block's part of N C2. */
    double fault(int block, int genome) {
        Limits own = limits.get(block);
        return p * (~own.allowed() >>> Genome.pair(genome, Genome.HEIGHT) & 1)
                + q * (~own.buildable() >>> Genome.pair(genome, Genome.COVERAGE) & 1);
    }

    double c1(int[] genomes) {
        double sum = 0;
        for (int block = 0; block < size(); block++) {
            for (int other : neighbours[block]) {
                sum += other < block ? share(block, other) * clash(genomes[block], genomes[other]) : 0;
            }
        }
        return sum / size();
    }

    double c2(int[] genomes) {
        double sum = 0;
        for (int block = 0; block < size(); block++) {
            sum += fault(block, genomes[block]);
        }
        return sum / size();
    }

    double violation(int[] genomes) {
        return a * c1(genomes) + b * c2(genomes);
    }
}
