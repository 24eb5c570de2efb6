package org.machinami.geometry.graph;

import java.util.stream.IntStream;

/** Disjoint sets of the numbers from 0. */
public final class DisjointSets {
    private final int[] parents;

    public DisjointSets(int size) {
        parents = IntStream.range(0, size).toArray();
    }

    /** The number that stands for its set. */
    public int of(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** @return whether they were apart */
    public boolean join(int one, int other) {
        boolean apart = of(one) != of(other);
        parents[of(other)] = of(one);
        return apart;
    }
}
