package org.machinami.metrics.statistics;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

import org.hipparchus.distribution.continuous.TDistribution;

/**
 * The mean of some samples, with its 95 % confidence interval by Student's t.
 *
 * @param margin half the interval's width; NaN for fewer than two samples
 */
public record Estimate(double mean, double margin) {
    private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

    /** Samples that are NaN are left out. */
    public static Estimate of(double... samples) {
        double[] known = Arrays.stream(samples).filter(Double::isFinite).toArray();
        double mean = Arrays.stream(known).average().orElse(Double.NaN);
        int freedom = known.length - 1;
        return new Estimate(mean, freedom < 1 ? Double.NaN
                : QUANTILES.computeIfAbsent(freedom, key -> new TDistribution(key).inverseCumulativeProbability(0.975))
                        * Math.sqrt(Arrays.stream(known).map(value -> (value - mean) * (value - mean)).sum() / freedom
                                / known.length));
    }

    public double low() {
        return mean - margin;
    }

    public double high() {
        return mean + margin;
    }
}
