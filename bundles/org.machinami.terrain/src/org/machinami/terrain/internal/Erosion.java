package org.machinami.terrain.internal;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.DoubleConsumer;

import org.machinami.lsystem.Seeds;

/**
 * Carves a square of rising land until its rivers cut as fast as it rises. By the stream-power law the slope is then
 * the uplift over the square root of the area drained. Each round finds where water runs, and moves every cell towards
 * the height that this gives it above its outlet. Streams capture one another and settle into branching valleys, and
 * every cell always has a lower neighbour, so there are no pits.
 */
final class Erosion {
    private static final int ROUNDS = 24;
    private static final float RELAXATION = 0.3f;
    /** In cells of drained area. Above the head of a stream, slopes are straight. */
    private static final float HILLSIDE = 7;
    /** In cells of drained area. A larger river carries sediment, and is gentler still. */
    private static final float RIVER = 3000;
    /** How far chance may favour a gentler way down. Without it, valleys follow the eight directions of the grid. */
    private static final float WANDER = 0.7f;
    private static final float CREEP = 0.05f;

    private final int side;
    private final float[] uplift;
    private final float[] heights;
    private final int[] receivers;
    /** Every cell comes before the one that it drains to. */
    private final int[] order;
    private final int[] steps = new int[Neighbours.DIRECTIONS];
    private final float[] nearness = new float[Neighbours.DIRECTIONS];

    private Erosion(int side, float[] uplift) {
        this.side = side;
        this.uplift = uplift;
        heights = new float[uplift.length];
        receivers = new int[uplift.length];
        order = new int[uplift.length];
        for (int direction = 0; direction < steps.length; direction++) {
            steps[direction] = new Neighbours(side, side).of(side + 1, direction) - side - 1;
            nearness[direction] = (float) (1 / Neighbours.distance(direction));
        }
    }

    /**
     * @param uplift 0 at the outlets, of which there is at least one, and positive elsewhere
     * @param lie the land before it is eroded, no lower than 0; it decides where the first rivers run
     * @return heights in no particular unit, 0 at the outlets
     */
    static float[] carve(int side, float[] uplift, float[] lie, long seed, DoubleConsumer progress) {
        Erosion erosion = new Erosion(side, uplift);
        erosion.flood(lie);
        erosion.settle(1);
        for (int round = 0; round < ROUNDS; round++) {
            progress.accept((double) round / ROUNDS);
            erosion.route(Seeds.split(seed, round));
            erosion.settle(RELAXATION);
        }
        return erosion.creep();
    }

    /** Soil creeps downhill, and takes away the rills that are one cell wide. */
    private float[] creep() {
        float[] result = heights.clone();
        for (int row = 1; row < side - 1; row++) {
            for (int cell = row * side + 1; cell < (row + 1) * side - 1; cell++) {
                for (int step : steps) {
                    result[cell] += CREEP * (heights[cell + step] - heights[cell]);
                }
            }
        }
        return result;
    }

    /** Grows rivers upstream from the outlets, always into the lowest cell that they touch. */
    private void flood(float[] lie) {
        Neighbours neighbours = new Neighbours(side, side);
        PriorityQueue<Long> front = new PriorityQueue<>();
        Arrays.setAll(receivers, cell -> uplift[cell] == 0 ? cell : -1);
        for (int cell = 0; cell < receivers.length; cell++) {
            if (uplift[cell] == 0 && neighbours.any(cell, next -> next >= 0 && uplift[next] > 0)) {
                front.add((long) cell);
            }
        }
        while (!front.isEmpty()) {
            int cell = front.remove().intValue();
            for (int direction = 0; direction < Neighbours.DIRECTIONS; direction++) {
                int next = neighbours.of(cell, direction);
                if (next >= 0 && receivers[next] < 0) {
                    receivers[next] = cell;
                    // The bits of a positive float sort as it does.
                    front.add((long) Float.floatToIntBits(lie[next]) << Integer.SIZE | next);
                }
            }
        }
    }

    private void route(long seed) {
        Neighbours neighbours = new Neighbours(side, side);
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                int cell = row * side + column;
                boolean atEdge = row == 0 || column == 0 || row == side - 1 || column == side - 1;
                if (uplift[cell] > 0) {
                    routeCell(cell, Seeds.split(seed, cell), atEdge, neighbours);
                }
            }
        }
    }

    private void routeCell(int cell, long chance, boolean atEdge, Neighbours neighbours) {
        float steepest = 0;
        for (int direction = 0; direction < Neighbours.DIRECTIONS; direction++) {
            int next = atEdge ? neighbours.of(cell, direction) : cell + steps[direction];
            if (next >= 0) {
                float luck = 1 - WANDER / 256 * (chance >>> Byte.SIZE * direction & 0xFF);
                float slope = (heights[cell] - heights[next]) * nearness[direction] * luck;
                if (slope > steepest) {
                    steepest = slope;
                    receivers[cell] = next;
                }
            }
        }
    }

    private void settle(float share) {
        float[] areas = drain();
        float[] balanced = new float[heights.length];
        for (int i = order.length - 1; i >= 0; i--) {
            int cell = order[i];
            int step = Math.abs(receivers[cell] - cell);
            float length = step == 1 || step == side ? 1 : 1 / nearness[1];
            balanced[cell] = balanced[receivers[cell]]
                    + length * uplift[cell] / (float) Math.sqrt(HILLSIDE + areas[cell] * (1 + areas[cell] / RIVER));
            heights[cell] += share * (balanced[cell] - heights[cell]);
        }
    }

    /** Orders the cells from the ridges down, and counts those upstream of each. */
    private float[] drain() {
        int[] donors = new int[order.length];
        for (int cell = 0; cell < order.length; cell++) {
            donors[receivers[cell]] += receivers[cell] == cell ? 0 : 1;
        }
        int size = 0;
        for (int cell = 0; cell < order.length; cell++) {
            if (donors[cell] == 0) {
                order[size++] = cell;
            }
        }
        float[] areas = new float[order.length];
        for (int i = 0; i < size; i++) {
            int next = receivers[order[i]];
            if (next != order[i]) {
                areas[next] += areas[order[i]] + 1;
                if (--donors[next] == 0) {
                    order[size++] = next;
                }
            }
        }
        return areas;
    }
}
