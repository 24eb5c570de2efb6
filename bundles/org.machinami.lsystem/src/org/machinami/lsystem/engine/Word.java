package org.machinami.lsystem.engine;

import java.util.Arrays;

import org.machinami.lsystem.Seeds;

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
    int[] codes = {};
    /** Each module's own seed, split from its parent's, so that an edit to one branch leaves the others alone. */
    long[] seeds = {};
    int[] handles = {};
    /** The number of the firing that made each, if anyone is counting. */
    int[] makers = {};
    int argumentCount;
    double[] arguments = {};
    private final boolean isBare;
    private final boolean hasSeeds;

    /** @param isBare whether it has no handles and no makers */
    Word(boolean isBare, boolean hasSeeds) {
        this.isBare = isBare;
        this.hasSeeds = hasSeeds;
    }

    void clear() {
        size = 0;
        argumentCount = 0;
    }

    /** Makes room for so many modules and arguments in all. */
    void reserve(int modules, int values) {
        if (modules > codes.length) {
            int room = room(modules, codes.length);
            codes = Arrays.copyOf(codes, room);
            seeds = Arrays.copyOf(seeds, hasSeeds ? room : 0);
            handles = Arrays.copyOf(handles, isBare ? 0 : room);
            makers = Arrays.copyOf(makers, isBare ? 0 : room);
        }
        if (values > arguments.length) {
            arguments = Arrays.copyOf(arguments, room(values, arguments.length));
        }
    }

    private static int room(int needed, int now) {
        return Math.max(needed, Math.min(Rewriter.MAX_SIZE, 2 * now + 16));
    }

    long seed(int index) {
        return hasSeeds ? seeds[index] : 0;
    }

    void add(int code, long seed, int handle, int maker, double[] values, int first, int count) {
        reserve(size + 1, argumentCount + count);
        codes[size] = code;
        if (hasSeeds) {
            seeds[size] = seed;
        }
        makers[size] = maker;
        handles[size++] = handle;
        for (int i = 0; i < count; i++) {
            arguments[argumentCount++] = values[first + i];
        }
    }

    /** For a bare word. */
    void add(Successor successor, long parentSeed) {
        reserve(size + successor.size, argumentCount + successor.valueCount);
        for (int i = 0; i < successor.size; i++) {
            codes[size + i] = successor.codes[i];
        }
        for (int i = 0; hasSeeds && i < successor.size; i++) {
            seeds[size + i] = Seeds.split(parentSeed, i);
        }
        size += successor.size;
        for (int i = 0; i < successor.valueCount; i++) {
            arguments[argumentCount++] = successor.values[i];
        }
    }

    /** Adds a module of another word as it is. */
    void keep(Word from, int index, int firstArgument, int count) {
        reserve(size + 1, argumentCount + count);
        codes[size] = from.codes[index];
        if (hasSeeds) {
            seeds[size] = from.seeds[index];
        }
        if (!isBare) {
            handles[size] = from.handles[index];
            makers[size] = from.makers[index];
        }
        size++;
        for (int i = 0; i < count; i++) {
            arguments[argumentCount++] = from.arguments[firstArgument + i];
        }
    }
}
