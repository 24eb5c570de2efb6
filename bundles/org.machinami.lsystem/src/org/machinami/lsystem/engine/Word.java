package org.machinami.lsystem.engine;

import java.util.Arrays;

/** A string of modules in parallel arrays. Their arguments lie end to end in one more array. */
final class Word {
    /** Codes below 0 are the turtle's commands; the others index the alphabet. */
    static final int OPEN = -1;
    static final int CLOSE = -2;
    static final int LEFT = -3;
    static final int RIGHT = -4;
    static final int OPEN_OVERLAY = -5;
    static final int CLOSE_OVERLAY = -6;

    int size;
    int[] codes = new int[16];
    /** Each module's own seed, split from its parent's, so that an edit to one branch leaves the others alone. */
    long[] seeds = new long[16];
    int[] handles = new int[16];
    /** The number of the firing that made each, if anyone is counting. */
    int[] makers = new int[16];
    int argumentCount;
    double[] arguments = new double[16];

    void clear() {
        size = 0;
        argumentCount = 0;
    }

    void add(int code, long seed, int handle, int maker, double[] values, int first, int count) {
        if (size == codes.length) {
            codes = Arrays.copyOf(codes, size * 2);
            seeds = Arrays.copyOf(seeds, size * 2);
            handles = Arrays.copyOf(handles, size * 2);
            makers = Arrays.copyOf(makers, size * 2);
        }
        codes[size] = code;
        seeds[size] = seed;
        makers[size] = maker;
        handles[size++] = handle;
        if (argumentCount + count > arguments.length) {
            arguments = Arrays.copyOf(arguments, (argumentCount + count) * 2);
        }
        for (int i = 0; i < count; i++) {
            arguments[argumentCount++] = values[first + i];
        }
    }
}
