package org.machinami.terrain.internal;

import org.machinami.lsystem.Seeds;

/** Seeded gradient noise (Perlin 2002), with features about one unit apart. */
record Noise(long seed) {
    /** Noise that is independent of this. */
    Noise part(int number) {
        return new Noise(Seeds.split(seed, number));
    }

    /** A number between two others that depends only on the seed. */
    double between(double low, double high) {
        return low + (high - low) * Seeds.uniform(Seeds.split(seed, -1));
    }

    /** Mostly from -1 to 1. Each octave has about twice the detail, and half the strength, of the last. */
    double at(double x, double y, int octaves) {
        double sum = 0;
        double strength = 2;
        double u = x + 0.37;
        double v = y + 0.61;
        for (int octave = 0; octave < octaves; octave++) {
            sum += strength * single(Seeds.split(seed, octave), u, v);
            strength /= 2;
            // Turned as well as scaled, so that the lattices do not line up.
            double next = 1.6 * u - 1.2 * v + 0.3;
            v = 1.2 * u + 1.6 * v + 0.7;
            u = next;
        }
        return sum;
    }

    /** An S-curve from 0 at one value to 1 at another. */
    static double step(double from, double to, double value) {
        double t = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return t * t * (3 - 2 * t);
    }

    private static double single(long seed, double x, double y) {
        long column = (long) Math.floor(x);
        long row = (long) Math.floor(y);
        double u = x - column;
        double v = y - row;
        double s = fade(u);
        double below = corner(seed, column, row, u, v) * (1 - s) + corner(seed, column + 1, row, u - 1, v) * s;
        double above = corner(seed, column, row + 1, u, v - 1) * (1 - s)
                + corner(seed, column + 1, row + 1, u - 1, v - 1) * s;
        return below + (above - below) * fade(v);
    }

    private static double corner(long seed, long column, long row, double dx, double dy) {
        long bits = Seeds.split(seed, (column << 32) + row);
        return ((int) bits * dx + (int) (bits >> 32) * dy) * 0x1p-31;
    }

    private static double fade(double t) {
        return t * t * t * (t * (6 * t - 15) + 10);
    }
}
