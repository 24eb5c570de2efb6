package org.machinami.districts.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** The paper's genetic algorithm: roulette selection with elitism, uniform crossover and mutation of single genes. */
final class GeneticSearch {
    /** By seven random bits: the bits of the genes that they choose. */
    private static final int[] MASKS = IntStream.range(0, 1 << Genome.GENES).map(bits -> IntStream
            .range(0, Genome.GENES).map(gene -> Genome.with(0, gene, (bits >> gene & 1) * (Genome.LEVELS - 1))).sum())
            .toArray();

    private final Objective objective;
    private final double mutation;
    private final SplittableRandom random;

    GeneticSearch(Objective objective, double mutation, long seed) {
        this.objective = objective;
        this.mutation = mutation;
        random = new SplittableRandom(seed);
    }

    SearchResult run(int population, int generations, DoubleConsumer progress) {
        int[][] parents = new int[population][];
        Arrays.setAll(parents, i -> random.ints(objective.size(), 0, 1 << Genome.BITS * Genome.GENES).toArray());
        List<Double> curve = new ArrayList<>();
        while (true) {
            double[] wheel = new double[population];
            int best = 0;
            double bestFitness = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < population; i++) {
                double fitness = 1 - objective.violation(parents[i]);
                wheel[i] = (i == 0 ? 0 : wheel[i - 1]) + Math.max(1e-9, fitness);
                best = fitness > bestFitness ? i : best;
                bestFitness = Math.max(bestFitness, fitness);
            }
            curve.add(bestFitness);
            if (curve.size() > generations || bestFitness >= 1) {
                return new SearchResult(parents[best], curve);
            }
            progress.accept((double) curve.size() / generations);
            int[][] children = new int[population][];
            children[0] = parents[best];
            for (int i = 1; i < population; i++) {
                children[i] = breed(parents[spin(wheel)], parents[spin(wheel)]);
            }
            parents = children;
        }
    }

    private int spin(double[] wheel) {
        int found = Arrays.binarySearch(wheel, random.nextDouble() * wheel[wheel.length - 1]);
        return Math.min(wheel.length - 1, found < 0 ? -found - 1 : found);
    }

    private int[] breed(int[] mother, int[] father) {
        int[] child = new int[mother.length];
        for (int block = 0; block < child.length; block++) {
            int mask = MASKS[random.nextInt() & MASKS.length - 1];
            child[block] = mother[block] & mask | father[block] & ~mask;
        }
        // From one mutation straight to the next, which spares a draw for each gene.
        for (double at = skip(); at < (double) child.length * Genome.GENES; at += 1 + skip()) {
            int block = (int) (at / Genome.GENES);
            child[block] = Genome.with(child[block], (int) (at % Genome.GENES), random.nextInt(Genome.LEVELS));
        }
        return child;
    }

    private double skip() {
        return mutation == 0 ? Double.POSITIVE_INFINITY
                : Math.floor(StrictMath.log(1 - random.nextDouble()) / StrictMath.log1p(-mutation));
    }
}
