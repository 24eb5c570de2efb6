package org.machinami.lsystem;

/** Splits one seed into any number of independent ones, so that no draw depends on the order of the others. */
public final class Seeds {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private Seeds() {
    }

    /** The finaliser of SplitMix64 (Steele, Lea and Flood 2014), over the seed and the number of a part. */
    public static long split(long seed, long part) {
        long z = seed + (part + 1) * GOLDEN_GAMMA;
        z = (z ^ z >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }

    /** A seed as a number from 0 up to, but not, 1. */
    public static double uniform(long seed) {
        return (seed >>> 11) * 0x1p-53;
    }
}
