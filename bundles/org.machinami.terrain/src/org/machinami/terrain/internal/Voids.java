package org.machinami.terrain.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;

import org.machinami.core.io.ElevationGrid;

/** Fills the gaps in a survey, and leaves the nodata that is water. */
final class Voids {
    /** Square metres. A larger gap is beyond the survey, and cannot be guessed. */
    private static final double LARGEST = 50e6;
    /** The fall per metre of a rim that can hold no water. */
    private static final double STEEP = 0.15;
    private static final int FEWEST = 16;
    private static final double SEA_SHARE = 0.02;
    /** Metres: the mean height of a coast. */
    private static final double HIGHEST_SHORE = 50;
    private static final int SWEEPS = 60;
    private final ElevationGrid source;
    private final float[] heights;
    private final Neighbours neighbours;
    private final double cellArea;

    /** @param cellArea of a source cell, in square metres */
    Voids(ElevationGrid source, double cellArea) {
        this.source = source;
        this.cellArea = cellArea;
        heights = source.heights();
        neighbours = new Neighbours(source.columns(), source.rows());
    }

    /** Surveys from space come in degrees and whole metres, and have heights on water. */
    private boolean isFromSpace() {
        return source.crs() != null && source.cellWidth() * source.cellHeight() < cellArea * 1e-6
                && IntStream.range(0, heights.length).noneMatch(cell -> Math.abs(heights[cell] % 1) > 0);
    }

    /**
     * Changes the source's heights.
     *
     * @param isCertain whether the user says that nodata is never water
     * @return whether a gap was left for its size
     */
    boolean fill(boolean isCertain) {
        boolean all = isCertain || isFromSpace();
        BitSet missing = new BitSet();
        IntStream.range(0, heights.length).filter(cell -> Float.isNaN(heights[cell])).forEach(missing::set);
        boolean left = false;
        for (int[] patch : neighbours.patches(missing)) {
            boolean isSmall = patch.length * cellArea <= LARGEST && patch.length < heights.length;
            // Some surveys from space have had their sea cut out.
            boolean isSea = !isCertain && patch.length > heights.length * SEA_SHARE
                    && Arrays.stream(patch).anyMatch(cell -> neighbours.any(cell, next -> next < 0));
            left |= all && (!isSmall || isSea) && Arrays.stream(patch).mapToDouble(this::mean).filter(Double::isFinite)
                    .average().orElse(0) > HIGHEST_SHORE;
            if (isSmall && !isSea && (all || isSteep(patch))) {
                fill(patch);
            }
        }
        return left;
    }

    private boolean isSteep(int[] patch) {
        if (patch.length < FEWEST) {
            return false;
        }
        double[] rim = Arrays.stream(patch).mapToDouble(this::mean).filter(Double::isFinite).sorted().toArray();
        IntSummaryStatistics across = Arrays.stream(patch).map(cell -> cell % source.columns()).summaryStatistics();
        IntSummaryStatistics down = Arrays.stream(patch).map(cell -> cell / source.columns()).summaryStatistics();
        double length = Math.sqrt(cellArea)
                * (1 + Math.max(across.getMax() - across.getMin(), down.getMax() - down.getMin()));
        // A river is long and thin, and the sea has a shore at 0 m.
        return rim[0] > 10 && patch.length * cellArea > length * length / 4
                && rim[rim.length * 3 / 4] - rim[0] > 10 + STEEP * length;
    }

    /** From the rim inwards, and then smoothed into the surface that a membrane would take. */
    private void fill(int[] patch) {
        int[] open = patch;
        while (open.length > 0) {
            double[] guesses = Arrays.stream(open).mapToDouble(this::mean).toArray();
            for (int i = 0; i < open.length; i++) {
                heights[open[i]] = (float) guesses[i];
            }
            open = Arrays.stream(open).filter(cell -> Float.isNaN(heights[cell])).toArray();
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int cell : patch) {
                heights[cell] = (float) mean(cell);
            }
        }
    }

    /** Of the neighbours that have heights; NaN if none has. */
    private double mean(int cell) {
        double sum = 0;
        int count = 0;
        for (int direction = 0; direction < Neighbours.DIRECTIONS; direction += 2) {
            int next = neighbours.of(cell, direction);
            if (next >= 0 && !Float.isNaN(heights[next])) {
                sum += heights[next];
                count++;
            }
        }
        return sum / count;
    }
}
