package org.machinami.traffic.internal.network;

import java.util.stream.IntStream;

/** Disjoint sets of the numbers from 0. */
final class Partition {
    private final int[] parents;

    Partition(int size) {
        parents = IntStream.range(0, size).toArray();
    }

    /** The number that stands for its set. */
    int of(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** @return whether they were apart */
    boolean join(int one, int other) {
        boolean apart = of(one) != of(other);
        parents[of(other)] = of(one);
        return apart;
    }
}
