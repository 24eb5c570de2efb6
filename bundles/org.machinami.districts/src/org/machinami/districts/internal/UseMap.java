package org.machinami.districts.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.machinami.model.city.Use;

/** Shares the blocks out among the uses, in a stated mix and in districts rather than block by block. */
final class UseMap {
    private static final int SMOOTHING_ROUNDS = 4;
    /** Added to the suitability of the use that a block already has, so that districts do not flicker. */
    private static final double INERTIA = 0.08;

    private UseMap() {
    }

    /**
     * Commerce takes its share first, from the blocks that suit it best together with their surroundings; then
     * industry.
     *
     * @param suitabilities by use and block
     * @param shares by use
     * @param earlier by block: its use so far
     */
    static Use[] of(int[][] neighbours, double[][] suitabilities, double[] shares, List<Optional<Use>> earlier) {
        Use[] uses = new Use[neighbours.length];
        Arrays.fill(uses, Use.LIVING);
        for (Use use : List.of(Use.COMMERCE, Use.INDUSTRY)) {
            double[] own = suitabilities[use.getValue()].clone();
            Arrays.setAll(own, block -> {
                double inertia = earlier.get(block).equals(Optional.of(use)) ? INERTIA : 0;
                return uses[block] == Use.LIVING ? own[block] + inertia : 0;
            });
            double[] score = smooth(own, neighbours);
            IntStream.range(0, uses.length).filter(block -> uses[block] == Use.LIVING).boxed()
                    .sorted(Comparator.comparingDouble(block -> -score[block]))
                    .limit(Math.round(shares[use.getValue()] * uses.length)).toList()
                    .forEach(block -> uses[block] = use);
        }
        return uses;
    }

    private static double[] smooth(double[] own, int[][] neighbours) {
        double[] score = own;
        for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
            double[] next = new double[own.length];
            for (int block = 0; block < next.length; block++) {
                double sum = score[block] + own[block] / 2;
                for (int other : neighbours[block]) {
                    sum += score[other];
                }
                next[block] = sum / (neighbours[block].length + 1.5);
            }
            score = next;
        }
        return score;
    }
}
