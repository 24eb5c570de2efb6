package org.machinami.terrain.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Gives water the height of its surface, which files leave out. Broad water is level. Narrow water takes the height of
 * the lowest bank nearby, so a river falls with its valley.
 */
final class WaterLevels {
    /** Water this many metres from all land is a lake or the sea. */
    private static final double OFFSHORE = 250;
    /** Broad water whose lowest shore is this near to 0 m is the sea. */
    static final double SEA_SHORE = 10;
    /** A bank counts as this much higher for each metre that it is away. */
    private static final double PENALTY = 0.05;

    private final Grid grid;
    private final Neighbours neighbours;
    private final float[] heights;
    private final BitSet water;
    private final double[] costs;
    private final PriorityQueue<Offer> offers = new PriorityQueue<>(
            Comparator.comparingDouble(Offer::cost).thenComparingInt(Offer::cell));

    private record Offer(int cell, double cost) {
    }

    private WaterLevels(Grid grid, float[] heights, BitSet water) {
        this.grid = grid;
        this.heights = heights;
        this.water = water;
        neighbours = new Neighbours(grid.columns(), grid.rows());
        costs = new double[grid.count()];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
    }

    /** @param heights on water, that of the land within the cell, or NaN; at least one cell is land */
    static void fill(Grid grid, float[] heights, BitSet water) {
        WaterLevels levels = new WaterLevels(grid, heights, water);
        BitSet broad = levels.offshore();
        BitSet narrow = (BitSet) water.clone();
        narrow.andNot(broad);
        narrow.stream().forEach(levels::offerBank);
        levels.spread(narrow);
        levels.neighbours.patches(broad).forEach(patch -> levels.level(patch, narrow));
        levels.spread(narrow);
    }

    private BitSet offshore() {
        BitSet broad = (BitSet) water.clone();
        int[] ring = water.stream().filter(cell -> neighbours.any(cell, next -> next >= 0 && !water.get(next)))
                .toArray();
        for (double reach = 0; reach < OFFSHORE; reach += grid.cell()) {
            Arrays.stream(ring).forEach(broad::clear);
            BitSet inner = new BitSet();
            for (int cell : ring) {
                for (int direction = 0; direction < Neighbours.DIRECTIONS; direction++) {
                    int next = neighbours.of(cell, direction);
                    if (next >= 0 && broad.get(next)) {
                        inner.set(next);
                    }
                }
            }
            ring = inner.stream().toArray();
        }
        return broad;
    }

    private void offerBank(int cell) {
        float lowest = Float.isNaN(heights[cell]) ? Float.POSITIVE_INFINITY : heights[cell];
        for (int direction = 0; direction < Neighbours.DIRECTIONS; direction++) {
            int next = neighbours.of(cell, direction);
            if (next >= 0 && !water.get(next)) {
                lowest = Math.min(lowest, heights[next]);
            }
        }
        offer(cell, lowest, lowest);
    }

    private void level(int[] patch, BitSet narrow) {
        float lowest = Float.POSITIVE_INFINITY;
        BitSet rim = new BitSet();
        for (int cell : patch) {
            for (int direction = 0; direction < Neighbours.DIRECTIONS; direction++) {
                int next = neighbours.of(cell, direction);
                if (next >= 0 && narrow.get(next)) {
                    rim.set(next);
                    lowest = Math.min(lowest, heights[next]);
                }
            }
        }
        float level = Math.abs(lowest) <= SEA_SHORE ? 0 : lowest;
        for (int cell : patch) {
            heights[cell] = level;
        }
        // The head start carries the level all the way to the shore, and into its coves.
        double cost = Math.min(level, lowest) - 2 * PENALTY * (OFFSHORE + grid.cell());
        rim.stream().forEach(cell -> offer(cell, level, cost));
    }

    private void offer(int cell, float level, double cost) {
        if (cost < costs[cell]) {
            costs[cell] = cost;
            heights[cell] = level;
            offers.add(new Offer(cell, cost));
        }
    }

    private void spread(BitSet narrow) {
        while (!offers.isEmpty()) {
            Offer best = offers.remove();
            for (int direction = 0; direction < Neighbours.DIRECTIONS && best.cost == costs[best.cell]; direction++) {
                int next = neighbours.of(best.cell, direction);
                if (next >= 0 && narrow.get(next)) {
                    offer(next, heights[best.cell], best.cost + PENALTY * grid.cell() * Neighbours.distance(direction));
                }
            }
        }
    }
}
