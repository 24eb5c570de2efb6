package org.machinami.districts.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

import org.machinami.model.city.Use;

/**
 * Improves one block at a time until none can improve. It minimises the paper's violation plus the distance of the
 * genes from their targets, and keeps each block to the use that it was given. A block is visited again only when a
 * neighbour has changed, so the time is about linear in the blocks.
 */
final class LocalSearch {
    private static final int MAX_SWEEPS = 100;
    /** More than any violation, so that a block leaves its use only if no genes give that use. */
    private static final double WRONG_USE = 1e6;
    private static final double IMPROVEMENT = 1e-9;

    private final Objective objective;
    private final Use[] uses;
    private final double[][] targets;
    private final double[] pulls;
    /** For the block at hand, by gene and level: all that depends on that gene alone. */
    private final double[][] costs = new double[Genome.GENES][Genome.LEVELS];

    /**
     * @param targets by block and gene: a level, not necessarily whole
     * @param pulls by gene: what it costs to be the whole range of levels from the target
     */
    LocalSearch(Objective objective, Use[] uses, double[][] targets, double[] pulls) {
        this.objective = objective;
        this.uses = uses;
        this.targets = targets;
        this.pulls = pulls;
    }

    /** Starts with every gene at its target. */
    SearchResult run() {
        int[] genomes = new int[objective.size()];
        for (int block = 0; block < genomes.length; block++) {
            for (int gene = 0; gene < Genome.GENES; gene++) {
                genomes[block] = Genome.with(genomes[block], gene, (int) Math.round(targets[block][gene]));
            }
        }
        List<Double> curve = new ArrayList<>(List.of(1 - objective.violation(genomes)));
        BitSet due = new BitSet();
        due.set(0, genomes.length);
        while (!due.isEmpty() && curve.size() <= MAX_SWEEPS) {
            for (int block = due.nextSetBit(0); block >= 0; block = due.nextSetBit(block + 1)) {
                due.clear(block);
                int better = improve(block, genomes);
                if (better != genomes[block]) {
                    genomes[block] = better;
                    Arrays.stream(objective.neighbours()[block]).forEach(due::set);
                }
            }
            curve.add(1 - objective.violation(genomes));
        }
        return new SearchResult(genomes, curve);
    }

    /** The best genes for a block, given its neighbours'. */
    private int improve(int block, int[] genomes) {
        price(block, genomes);
        int best = genomes[block];
        for (int gene = 0; gene < Genome.GENES; gene++) {
            if (gene != Genome.FOOTPRINT && gene != Genome.HEIGHT && gene != Genome.COVERAGE) {
                for (int level = 0; level < Genome.LEVELS; level++) {
                    boolean isBetter = costs[gene][level] < costs[gene][Genome.level(best, gene)] - IMPROVEMENT;
                    best = isBetter ? Genome.with(best, gene, level) : best;
                }
            }
        }
        // Height and coverage are each tied to the footprint, and not to one another.
        double least = tiedCost(block, best);
        for (int footprint = 0; footprint < Genome.LEVELS; footprint++) {
            int trial = bestLevel(block, bestLevel(block, Genome.with(best, Genome.FOOTPRINT, footprint),
                    Genome.HEIGHT),
                    Genome.COVERAGE);
            double cost = tiedCost(block, trial);
            if (cost < least - IMPROVEMENT) {
                least = cost;
                best = trial;
            }
        }
        return best;
    }

    private int bestLevel(int block, int genome, int gene) {
        int best = genome;
        double least = Double.POSITIVE_INFINITY;
        for (int level = 0; level < Genome.LEVELS; level++) {
            double cost = tiedCost(block, Genome.with(genome, gene, level));
            if (cost < least) {
                least = cost;
                best = Genome.with(genome, gene, level);
            }
        }
        return best;
    }

    private double tiedCost(int block, int genome) {
        return costs[Genome.FOOTPRINT][Genome.level(genome, Genome.FOOTPRINT)]
                + costs[Genome.HEIGHT][Genome.level(genome, Genome.HEIGHT)]
                + costs[Genome.COVERAGE][Genome.level(genome, Genome.COVERAGE)]
                + objective.b() * objective.fault(block, genome)
                + (objective.limits().get(block).use(genome) == uses[block] ? 0 : WRONG_USE);
    }

    private void price(int block, int[] genomes) {
        for (int gene = 0; gene < Genome.GENES; gene++) {
            for (int level = 0; level < Genome.LEVELS; level++) {
                costs[gene][level] = pulls[gene] * Math.abs(level - targets[block][gene]) / (Genome.LEVELS - 1);
            }
        }
        for (int other : objective.neighbours()[block]) {
            double share = objective.a() * objective.share(block, other);
            for (int gene = 0; gene < Genome.GENES; gene++) {
                int theirs = Genome.level(genomes[other], gene);
                for (int level = 0; level < Genome.LEVELS; level++) {
                    costs[gene][level] += share * objective.clashes()[gene][Math.abs(level - theirs)];
                }
            }
        }
    }
}
