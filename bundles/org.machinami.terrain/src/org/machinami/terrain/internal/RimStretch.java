package org.machinami.terrain.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.machinami.core.io.ElevationGrid;

/**
 * A stretch of the cells that have heights and lie beside nodata.
 *
 * @param reach how many cells it was followed to each side
 */
record RimStretch(int[] cells, int reach, ElevationGrid source) {
    /** Cells, as a root mean square. The steps of a ruled line lie 0.29 off it. */
    private static final double RULED = 0.35;
    /** The tangent of the angle between the edge of a tile in degrees and a projected grid. */
    private static final double GRID_CONVERGENCE = 0.05;

    static RimStretch around(int start, int reach, ElevationGrid source) {
        Neighbours neighbours = new Neighbours(source.columns(), source.rows());
        float[] heights = source.heights();
        IntPredicate isRim = cell -> cell >= 0 && !Float.isNaN(heights[cell])
                && neighbours.sides(cell).anyMatch(next -> Float.isNaN(heights[next]));
        Set<Integer> found = new LinkedHashSet<>(List.of(start));
        int[] ends = {start};
        for (int step = 0; step < reach; step++) {
            ends = Arrays.stream(ends)
                    .flatMap(cell -> IntStream.range(0, Neighbours.DIRECTIONS).map(way -> neighbours.of(cell, way)))
                    .filter(next -> isRim.test(next) && found.add(next)).toArray();
        }
        return new RimStretch(found.stream().mapToInt(Integer::intValue).toArray(), reach, source);
    }

    IntStream stream() {
        return Arrays.stream(cells);
    }

    double heightRange() {
        DoubleSummaryStatistics range = stream().mapToDouble(cell -> source.heights()[cell]).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** Whether it is straight over all its reach, by the spread of its cells across their main axis. */
    boolean isRuled() {
        double across = covariance(this::column, this::column);
        double down = covariance(this::row, this::row);
        double mixed = covariance(this::column, this::row);
        double leastVariance = (across + down - StrictMath.hypot(across - down, 2 * mixed)) / 2;
        return cells.length > 2 * reach && leastVariance < RULED * RULED;
    }

    boolean followsGrid() {
        double across = covariance(this::column, this::column);
        double down = covariance(this::row, this::row);
        return Math.sqrt(Math.min(across, down) / Math.max(across, down)) < GRID_CONVERGENCE;
    }

    private double column(int cell) {
        return cell % source.columns();
    }

    private double row(int cell) {
        return cell / source.columns();
    }

    private double covariance(IntToDoubleFunction one, IntToDoubleFunction other) {
        double meanOfOne = stream().mapToDouble(one).average().orElseThrow();
        double meanOfOther = stream().mapToDouble(other).average().orElseThrow();
        return stream().mapToDouble(cell -> (one.applyAsDouble(cell) - meanOfOne)
                * (other.applyAsDouble(cell) - meanOfOther)).average().orElseThrow();
    }
}
