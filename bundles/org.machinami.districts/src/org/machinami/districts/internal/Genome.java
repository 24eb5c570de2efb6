package org.machinami.districts.internal;

import org.machinami.model.Gene;

/** A block's seven genes in one int: three bits each, for eight levels. */
final class Genome {
    static final int GENES = Gene.values().length;
    static final int LEVELS = 8;
    static final int BITS = 3;
    static final int FOOTPRINT = Gene.FOOTPRINT.ordinal();
    static final int HEIGHT = Gene.HEIGHT.ordinal();
    static final int COVERAGE = Gene.COVERAGE.ordinal();

    private Genome() {
    }

    static int level(int genome, int gene) {
        return genome >> BITS * gene & LEVELS - 1;
    }

    static int with(int genome, int gene, int level) {
        return genome & ~(LEVELS - 1 << BITS * gene) | level << BITS * gene;
    }

    /** The number, below 64, of a genome's levels of the footprint and one other gene. */
    static int pair(int genome, int other) {
        return level(genome, FOOTPRINT) * LEVELS + level(genome, other);
    }
}
