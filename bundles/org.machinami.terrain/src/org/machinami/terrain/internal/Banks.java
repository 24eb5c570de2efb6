package org.machinami.terrain.internal;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

import org.machinami.core.io.ElevationGrid;

/**
 * Tells nodata that has no banks, and so can hold no water: the land beside much of its rim falls away from it. That is
 * what a survey leaves when it is clipped to a boundary, where two tiles do not meet, and under a large hall.
 */
final class Banks {
    /** Metres from the rim at which the land is looked at. */
    private static final double DISTANCE = 25;
    private static final int FEWEST_CELLS = 2;
    /** On an even slope the land falls away from half of any rim; from a lake it does so only at a dam. */
    private static final double FALLING_SHARE = 0.4;
    private static final int FEWEST_SAMPLES = 100;
    /** Metres between the low and the high parts of a rim, beyond which it is no shore of a pond behind dykes. */
    private static final double UNEVEN = 3;
    private static final double OUTLYING_SHARE = 0.05;

    private final float[] heights;
    private final Neighbours neighbours;
    private final int reach;
    private final boolean showsEveryBank;

    Banks(ElevationGrid source, double cellSide) {
        heights = source.heights();
        neighbours = new Neighbours(source.columns(), source.rows());
        showsEveryBank = cellSide < Voids.LASER_CELL;
        reach = (int) Math.max(FEWEST_CELLS, Math.round(DISTANCE / cellSide));
    }

    boolean areMissing(int[] patch) {
        DoubleStream.Builder rim = DoubleStream.builder();
        int falling = 0;
        int rising = 0;
        for (int cell : patch) {
            for (int direction = 0; direction < Neighbours.DIRECTIONS; direction += 2) {
                int edge = neighbours.of(cell, direction);
                if (isLand(edge)) {
                    rim.add(heights[edge]);
                    float behind = heights[inland(edge, direction)];
                    falling += behind < heights[edge] ? 1 : 0;
                    rising += behind > heights[edge] ? 1 : 0;
                }
            }
        }
        if (falling + rising < FEWEST_SAMPLES || falling < FALLING_SHARE * (falling + rising)) {
            return false;
        }
        double[] sorted = rim.build().sorted().toArray();
        int outlying = (int) (OUTLYING_SHARE * sorted.length);
        boolean isUneven = sorted[sorted.length - 1 - outlying] - sorted[outlying] > UNEVEN;
        // Nodata with a lower shore may be the sea, or an estuary behind dykes.
        boolean isMargin = sorted[outlying] > WaterLevels.SEA_SHORE && holdsCorner(patch);
        // A reach of a river between levees has falling land beside it too, where a coarse survey misses its banks.
        return showsEveryBank || isUneven && isMargin || isRectangle(patch);
    }

    private boolean isLand(int cell) {
        return cell >= 0 && !Float.isNaN(heights[cell]);
    }

    /** The farthest cell of unbroken land within reach. */
    private int inland(int edge, int direction) {
        int cell = edge;
        for (int step = 0; step < reach && isLand(neighbours.of(cell, direction)); step++) {
            cell = neighbours.of(cell, direction);
        }
        return cell;
    }

    private boolean holdsCorner(int[] patch) {
        int columns = neighbours.columns();
        Set<Integer> corners = Set.copyOf(List.of(0, columns - 1, heights.length - columns, heights.length - 1));
        return Arrays.stream(patch).anyMatch(corners::contains);
    }

    private boolean isRectangle(int[] patch) {
        IntSummaryStatistics columns = Arrays.stream(patch).map(cell -> cell % neighbours.columns())
                .summaryStatistics();
        IntSummaryStatistics rows = Arrays.stream(patch).map(cell -> cell / neighbours.columns()).summaryStatistics();
        return patch.length == (columns.getMax() - columns.getMin() + 1L) * (rows.getMax() - rows.getMin() + 1);
    }
}
