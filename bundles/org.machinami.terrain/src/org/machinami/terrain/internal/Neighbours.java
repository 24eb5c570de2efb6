package org.machinami.terrain.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Steps between the cells of a raster that are numbered row by row. Even directions share a side. */
record Neighbours(int columns, int rows) {
    static final int DIRECTIONS = 8;

    static final List<Integer> STRAIGHT_FIRST = List.of(0, 2, 4, 6, 1, 3, 5, 7);
    private static final int[] ACROSS = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] ALONG = {0, 1, 1, 1, 0, -1, -1, -1};

    /** In cells. */
    static double distance(int direction) {
        return direction % 2 == 0 ? 1 : Math.sqrt(2);
    }

    /** -1 off the raster. */
    int of(int cell, int direction) {
        int column = cell % columns + ACROSS[direction];
        int next = cell + ALONG[direction] * columns + ACROSS[direction];
        return column < 0 || column >= columns || next < 0 || next >= columns * rows ? -1 : next;
    }

    /** The cells that share a side with one. */
    IntStream sides(int cell) {
        return IntStream.range(0, DIRECTIONS / 2).map(side -> of(cell, 2 * side)).filter(next -> next >= 0);
    }

    /** Whether a neighbour passes a test, which is given -1 for those off the raster. */
    boolean any(int cell, IntPredicate test) {
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            if (test.test(of(cell, direction))) {
                return true;
            }
        }
        return false;
    }

    /** The cells, and those within some steps of them from side to side. */
    BitSet spread(BitSet cells, int steps, IntPredicate passable) {
        BitSet reached = (BitSet) cells.clone();
        int[] ring = cells.stream().toArray();
        for (int step = 0; step < steps; step++) {
            IntStream.Builder outer = IntStream.builder();
            for (int cell : ring) {
                for (int direction = 0; direction < DIRECTIONS; direction += 2) {
                    int next = of(cell, direction);
                    if (next >= 0 && !reached.get(next) && passable.test(next)) {
                        reached.set(next);
                        outer.add(next);
                    }
                }
            }
            ring = outer.build().toArray();
        }
        return reached;
    }

    /** Cells along the longer side of the rectangle round a patch. */
    int span(int[] patch) {
        IntSummaryStatistics across = Arrays.stream(patch).map(cell -> cell % columns).summaryStatistics();
        IntSummaryStatistics down = Arrays.stream(patch).map(cell -> cell / columns).summaryStatistics();
        return 1 + Math.max(across.getMax() - across.getMin(), down.getMax() - down.getMin());
    }

    boolean touchesEdge(int[] patch) {
        return Arrays.stream(patch).anyMatch(cell -> any(cell, next -> next < 0));
    }

    /** Splits a set into patches of cells that are joined side to side. */
    List<int[]> patches(BitSet cells) {
        List<int[]> patches = new ArrayList<>();
        boolean[] seen = new boolean[columns * rows];
        int[] queue = new int[cells.cardinality()];
        for (int start = cells.nextSetBit(0); start >= 0; start = cells.nextSetBit(start + 1)) {
            if (seen[start]) {
                continue;
            }
            seen[start] = true;
            queue[0] = start;
            int size = 1;
            for (int i = 0; i < size; i++) {
                for (int direction = 0; direction < DIRECTIONS; direction += 2) {
                    int next = of(queue[i], direction);
                    if (next >= 0 && !seen[next] && cells.get(next)) {
                        seen[next] = true;
                        queue[size++] = next;
                    }
                }
            }
            patches.add(Arrays.copyOf(queue, size));
        }
        return patches;
    }
}
