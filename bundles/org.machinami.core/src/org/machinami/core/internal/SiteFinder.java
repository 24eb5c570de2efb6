package org.machinami.core.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

import org.machinami.geometry.Point;
import org.machinami.model.Ground;

/**
 * Picks a site for a town: level ground with much more level ground around it, in the largest stretch of land that
 * roads could cover, and away from the terrain's edge.
 */
final class SiteFinder {
    /** Slopes that count as level, and as too steep to build on. */
    private static final double LEVEL = 0.03;
    private static final double STEEP = 0.12;
    /** Metres: the town's core, and its hinterland. */
    private static final double[] RADII = {150, 600, 2000};

    private final Ground ground;
    private final int columns;
    private final int rows;
    /** Per cell, from 0 on water or a steep slope to 1 on level land. */
    private final float[] fitness;

    SiteFinder(Ground ground) {
        this.ground = ground;
        columns = ground.columns();
        rows = ground.rows();
        fitness = new float[columns * rows];
        for (int cell = 0; cell < fitness.length; cell++) {
            fitness[cell] = (float) fitness(cell % columns, cell / columns);
        }
    }

    private double fitness(int column, int row) {
        if (ground.isWater(column, row)) {
            return 0;
        }
        double slope = ground.slopeAt(ground.x(column), ground.y(row));
        return Math.max(0, Math.min(1, (STEEP - slope) / (STEEP - LEVEL)));
    }

    /** Nothing if there is no land. */
    Optional<Point> best() {
        BitSet region = largestRegion();
        double[] sums = summedArea(region);
        Point middle = new Point((ground.west() + ground.east()) / 2, (ground.south() + ground.north()) / 2);
        double span = ground.east() - ground.west() + ground.north() - ground.south();
        Point best = null;
        double bestScore = -1;
        for (int cell = 0; cell < fitness.length; cell++) {
            int column = cell % columns;
            int row = cell / columns;
            if (region.isEmpty() ? !ground.isWater(column, row) : region.get(cell)) {
                Point point = new Point(ground.x(column), ground.y(row));
                double score = 1 - 0.5 * point.distance(middle) / span;
                for (double radius : RADII) {
                    score *= 0.01 + meanAround(sums, column, row, (int) Math.ceil(radius / ground.cellSize()));
                }
                if (score > bestScore) {
                    bestScore = score;
                    best = point;
                }
            }
        }
        return best == null ? Optional.empty() : Optional.of(best);
    }

    private BitSet largestRegion() {
        BitSet seen = new BitSet();
        BitSet largest = new BitSet();
        int largestSize = 0;
        int[] queue = new int[fitness.length];
        for (int start = 0; start < fitness.length; start++) {
            int size = fitness[start] > 0 && !seen.get(start) ? flood(start, seen, queue) : 0;
            if (size > largestSize) {
                largestSize = size;
                largest.clear();
                Arrays.stream(queue, 0, size).forEach(largest::set);
            }
        }
        return largest;
    }

    /** Lists in the queue the usable cells connected to one, and counts them. */
    private int flood(int start, BitSet seen, int[] queue) {
        int size = 0;
        queue[size++] = start;
        seen.set(start);
        for (int head = 0; head < size; head++) {
            int cell = queue[head];
            int column = cell % columns;
            for (int next : new int[] {column > 0 ? cell - 1 : -1, column < columns - 1 ? cell + 1 : -1,
                    cell - columns, cell + columns}) {
                if (next >= 0 && next < fitness.length && fitness[next] > 0 && !seen.get(next)) {
                    seen.set(next);
                    queue[size++] = next;
                }
            }
        }
        return size;
    }

    private double[] summedArea(BitSet region) {
        int stride = columns + 1;
        double[] sums = new double[stride * (rows + 1)];
        for (int cell = 0; cell < fitness.length; cell++) {
            int at = (cell / columns + 1) * stride + cell % columns + 1;
            sums[at] = (region.get(cell) ? fitness[cell] : 0) + sums[at - 1] + sums[at - stride]
                    - sums[at - stride - 1];
        }
        return sums;
    }

    /** What lies off the terrain counts as 0. */
    private double meanAround(double[] sums, int column, int row, int reach) {
        int west = Math.max(0, column - reach);
        int east = Math.min(columns, column + reach + 1);
        int south = Math.max(0, row - reach) * (columns + 1);
        int north = Math.min(rows, row + reach + 1) * (columns + 1);
        double side = 2.0 * reach + 1;
        return (sums[north + east] - sums[north + west] - sums[south + east] + sums[south + west]) / (side * side);
    }
}
