package org.machinami.lsystem.engine;

import org.machinami.lsystem.Seeds;
import org.machinami.lsystem.Sensor;

/** The sensor {@code random}: numbers between two bounds, from the seed of the module or cell at hand. */
final class Draws implements Sensor {
    private long seed;
    private int count;

    void reset(long newSeed) {
        seed = newSeed;
        count = 0;
    }

    boolean isUsed() {
        return count > 0;
    }

    @Override
    public double read(double[] bounds) {
        // Negative parts: the others are the seeds of the module's children.
        return bounds[0] + (bounds[1] - bounds[0]) * Seeds.uniform(Seeds.split(seed, -2 - count++));
    }
}
