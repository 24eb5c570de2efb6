package org.machinami.traffic.demand;

import org.machinami.lsystem.Seeds;

/** Draws numbers from 0 in proportion to their weights. */
final class WeightedSampler {
    private final double[] sums;

    WeightedSampler(double[] weights) {
        sums = weights.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
    }

    boolean isEmpty() {
        return sums.length == 0 || sums[sums.length - 1] <= 0;
    }

    int draw(long seed) {
        double mark = Seeds.uniform(seed) * sums[sums.length - 1];
        int low = 0;
        for (int high = sums.length - 1; low < high;) {
            int middle = (low + high) >>> 1;
            if (sums[middle] > mark) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
