package org.machinami.model;

import java.util.Arrays;
import java.util.Locale;

import org.machinami.model.city.Block;

/** The four figures of a block, in the order that {@link Block#getStates()} holds them for each year. */
public enum BlockState {
    LIVING, COMMERCE, INDUSTRY, DEVELOPMENT;

    private static final int COUNT = values().length;

    private final String label = name().toLowerCase(Locale.ROOT);

    /** Its name in the language and in exports. */
    public String label() {
        return label;
    }

    /** Its value for a block in a year; before the block's first year, the first value. */
    public double of(Block block, int year) {
        float[] states = block.getStates();
        return states[Math.max(0, Math.min(states.length / COUNT - 1, year - block.getYear())) * COUNT + ordinal()];
    }

    /** A block's states up to a year, without the years at the end that repeat the one before. */
    static float[] until(Block block, int year) {
        float[] states = block.getStates();
        int end = Math.min(states.length / COUNT, year - block.getYear() + 1) * COUNT;
        while (end > COUNT && Arrays.equals(states, end - COUNT, end, states, end - 2 * COUNT, end - COUNT)) {
            end -= COUNT;
        }
        return Arrays.copyOf(states, end);
    }
}
