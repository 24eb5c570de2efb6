package org.machinami.terrain.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    /** Metres. In a survey as fine as this, holes under buildings are the rule. */
    static final double LASER_CELL = 2.5;
    /** In a coarser one, so many of them on a square kilometre are no ponds. */
    private static final double MANY_HOLES = 20;
    private static final double SQUARE_KILOMETRE = 1e6;

    /** What the user says that nodata is. */
    enum Meaning {
        AUTO, WATER, FILL, GAPS
    }

    /**
     * What the user should know of the nodata.
     *
     * @param gaps the cells of each patch that stays water, though it can hardly be any
     * @param filledHoles how many holes under buildings were filled unasked
     * @param doubtfulHoles how many that look like those stay water
     */
    record Findings(List<int[]> gaps, int filledHoles, int doubtfulHoles) {
    }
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

    /** Changes the source's heights. */
    Findings fill(Meaning meaning) {
        if (meaning == Meaning.WATER) {
            return new Findings(List.of(), 0, 0);
        }
        boolean isNeverWater = meaning == Meaning.FILL || isFromSpace();
        BuildingHoles buildingHoles = new BuildingHoles(source, Math.sqrt(cellArea));
        List<int[]> gaps = new ArrayList<>();
        List<int[]> holes = new ArrayList<>();
        Banks banks = new Banks(source, Math.sqrt(cellArea));
        for (int[] patch : neighbours.patches(missing())) {
            boolean isSmall = patch.length * cellArea <= LARGEST && patch.length < heights.length;
            // Some surveys from space have had their sea cut out.
            boolean isSea = meaning != Meaning.FILL && patch.length > heights.length * SEA_SHARE
                    && neighbours.touchesEdge(patch);
            if (isSmall && !isSea && (isNeverWater || isSteep(patch))) {
                fill(patch);
            } else if (isNeverWater && Arrays.stream(rim(patch)).average().orElse(0) > HIGHEST_SHORE) {
                gaps.add(patch);
            } else if (isSmall && !isSea && buildingHoles.includes(patch)) {
                holes.add(patch);
            } else if (banks.areMissing(patch)) {
                gaps.add(patch);
            }
        }
        BitSet doubtful = missing();
        gaps.forEach(gap -> Arrays.stream(gap).forEach(doubtful::clear));
        gaps.addAll(SurveyGaps.find(source, doubtful, cellArea));

        if (meaning == Meaning.GAPS) {
            Stream.concat(holes.stream(), gaps.stream()).forEach(this::fill);
            return new Findings(List.of(), 0, 0);
        }
        if (Math.sqrt(cellArea) < LASER_CELL) {
            holes.forEach(this::fill);
            return new Findings(gaps, holes.size(), 0);
        }
        double squareKilometres = heights.length * cellArea / SQUARE_KILOMETRE;
        boolean areMany = holes.size() > MANY_HOLES * Math.max(1, squareKilometres);
        return new Findings(gaps, 0, areMany ? holes.size() : 0);
    }

    private BitSet missing() {
        BitSet missing = new BitSet();
        IntStream.range(0, heights.length).filter(cell -> Float.isNaN(heights[cell])).forEach(missing::set);
        return missing;
    }

    /** The heights beside a patch. */
    private double[] rim(int[] patch) {
        return Arrays.stream(patch).mapToDouble(this::mean).filter(Double::isFinite).toArray();
    }

    private boolean isSteep(int[] patch) {
        if (patch.length < FEWEST) {
            return false;
        }
        double[] rim = rim(patch);
        Arrays.sort(rim);
        double length = Math.sqrt(cellArea) * neighbours.span(patch);
        // A river is long and thin, and the sea has a shore at 0 m.
        return rim[0] > 10 && patch.length * cellArea > length * length / 4
                && rim[rim.length * 3 / 4] - rim[0] > 10 + STEEP * length;
    }

    /** From the rim inwards, and then smoothed into the surface that a membrane would take. */
    private void fill(int[] patch) {
        BitSet open = new BitSet();
        Arrays.stream(patch).forEach(open::set);
        int[] ring = Arrays.stream(patch).filter(cell -> Double.isFinite(mean(cell))).toArray();
        while (ring.length > 0) {
            double[] guesses = Arrays.stream(ring).mapToDouble(this::mean).toArray();
            for (int i = 0; i < ring.length; i++) {
                heights[ring[i]] = (float) guesses[i];
                open.clear(ring[i]);
            }
            ring = Arrays.stream(ring).flatMap(neighbours::sides).filter(open::get).distinct().toArray();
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
