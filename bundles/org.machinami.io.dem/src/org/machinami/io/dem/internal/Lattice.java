package org.machinami.io.dem.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The evenly spaced values that some coordinates are among, though printed with few digits and with gaps. */
record Lattice(double first, double step, double count) {
    /** In steps. */
    private static final double TOLERANCE = 0.2;

    /** Empty if there is none, or if they are all the same. */
    static Optional<Lattice> of(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double span = sorted[sorted.length - 1] - sorted[0];
        double[] gaps = IntStream.range(1, sorted.length).mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > span * 1e-7).sorted().toArray();
        if (gaps.length == 0) {
            return Optional.empty();
        }
        double usual = Arrays.stream(gaps).filter(gap -> gap < 1.5 * gaps[0]).average().orElseThrow();
        double steps = Arrays.stream(gaps).map(gap -> Math.rint(gap / usual)).sum();
        Lattice lattice = new Lattice(sorted[0], span / steps, steps + 1);
        return Arrays.stream(sorted)
                .allMatch(value -> Math.abs((value - lattice.first) / lattice.step - lattice.index(value)) <= TOLERANCE)
                        ? Optional.of(lattice) : Optional.empty();
    }

    int index(double value) {
        return (int) Math.round((value - first) / step);
    }
}
