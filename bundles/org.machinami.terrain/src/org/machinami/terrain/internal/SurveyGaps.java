package org.machinami.terrain.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.machinami.core.io.ElevationGrid;

/**
 * Finds broad nodata that cannot be water, because the survey merely ends there. Its rim shows this in one of two ways.
 *
 * <p>In hills, the rim is too high: water lies at the height of its lowest shore, and the land comes down to it. Single
 * cliffs look the same, so a stretch of rim votes. On a plain, the rim is ruled but not level, unlike a dam or a quay.
 * Beaches are straight too, so by the sea it must also follow the grid, as the edge of a missing tile does.
 *
 * <p>A gap may open into the real sea. There, each cell goes with the rim that is nearest to it.
 */
final class SurveyGaps {
    /** Metres from all land. Narrower nodata is not judged. */
    private static final double BROAD = 60;
    /** Metres from all land. No river this wide falls enough to make its upper banks seem too high. */
    private static final double OPEN = 250;
    private static final int FEWEST_CELLS = 2;
    /** Metres above the water that a sea wall, a dune or a bank reaches. */
    private static final double WALL = 8;
    /** A shore may be this many times as steep as the land behind it. */
    private static final double CLIFF = 4;
    /** Metres of rim to each side that are judged with a cell; by the sea, twice as many must be ruled. */
    private static final double STRETCH = 300;
    private static final int FEWEST_STRETCH_CELLS = 10;
    private static final double MAJORITY = 0.8;
    /** The share of a rim that may lie below the water, through noise. */
    private static final double LOWEST_SHARE = 0.05;
    /** Metres by which the height of a dam varies, and that of a quay. */
    private static final double DAM = 1;
    private static final double QUAY = 5;

    private final ElevationGrid source;
    private final float[] heights;
    private final Neighbours neighbours;
    private final double cellSide;
    /** For each cell without data, the nearest that has a height. */
    private final int[] nearestLand;
    private final BitSet broad = new BitSet();
    private final BitSet open = new BitSet();

    private SurveyGaps(ElevationGrid source, double cellArea) {
        this.source = source;
        heights = source.heights();
        neighbours = new Neighbours(source.columns(), source.rows());
        cellSide = Math.sqrt(cellArea);
        nearestLand = new int[heights.length];
    }

    /**
     * The cells of each gap.
     *
     * @param cellArea of a source cell, in square metres
     */
    static List<int[]> find(ElevationGrid source, BitSet missing, double cellArea) {
        return missing.isEmpty() ? List.of() : new SurveyGaps(source, cellArea).find(missing);
    }

    private List<int[]> find(BitSet missing) {
        measureFromLand(missing);
        BitSet gaps = new BitSet();
        for (int[] patch : neighbours.patches(broad)) {
            IntPredicate isSurveyEdge = surveyEdge(patch);
            Arrays.stream(patch).filter(cell -> isSurveyEdge.test(nearestLand[cell])).forEach(gaps::set);
        }
        // The margin between the broad part and the land, corners included.
        IntPredicate isMargin = cell -> missing.get(cell) && !broad.get(cell);
        return neighbours.patches(neighbours.spread(gaps, 2 * cells(BROAD) + 2, isMargin));
    }

    private int cells(double metres) {
        return (int) Math.max(FEWEST_CELLS, Math.round(metres / cellSide));
    }

    /** Ring by ring from the land inwards. */
    private void measureFromLand(BitSet missing) {
        BitSet unreached = (BitSet) missing.clone();
        int[] ring = IntStream.range(0, heights.length)
                .filter(cell -> !missing.get(cell) && neighbours.any(cell, next -> next >= 0 && missing.get(next)))
                .toArray();
        Arrays.stream(ring).forEach(cell -> nearestLand[cell] = cell);
        for (int distance = 1; ring.length > 0; distance++) {
            IntStream.Builder inner = IntStream.builder();
            // Straight steps come first, so that a cell goes with the land that faces it.
            for (int direction : Neighbours.STRAIGHT_FIRST) {
                for (int cell : ring) {
                    int next = neighbours.of(cell, direction);
                    if (next >= 0 && unreached.get(next)) {
                        unreached.clear(next);
                        broad.set(next, distance > cells(BROAD));
                        open.set(next, distance > cells(OPEN));
                        nearestLand[next] = nearestLand[cell];
                        inner.add(next);
                    }
                }
            }
            ring = inner.build().toArray();
        }
    }

    private int[] rimOf(IntStream cells) {
        return cells.map(cell -> nearestLand[cell]).distinct().toArray();
    }

    /** Tells which cells of a patch's rim are no shore. */
    private IntPredicate surveyEdge(int[] patch) {
        int[] rim = rimOf(Arrays.stream(patch));
        double[] sorted = Arrays.stream(rim).mapToDouble(cell -> heights[cell]).sorted().toArray();
        double level = sorted[(int) (sorted.length * LOWEST_SHARE)];
        boolean isInland = level > WaterLevels.SEA_SHORE;
        int reach = Math.max(FEWEST_STRETCH_CELLS, cells(STRETCH));

        BitSet facingOpen = new BitSet();
        Arrays.stream(rimOf(Arrays.stream(patch).filter(open::get))).forEach(facingOpen::set);
        BitSet edge = new BitSet();
        BitSet judged = new BitSet();
        for (int cell : rim) {
            if (judged.get(cell)) {
                continue;
            }
            RimStretch stretch = RimStretch.around(cell, reach, source);
            RimStretch.around(cell, reach / 2, source).stream().forEach(judged::set);
            long tooHigh = stretch.stream().filter(each -> heights[each] - level > WALL + CLIFF * rise(each)).count();
            if (facingOpen.get(cell) && tooHigh >= Math.max(reach, MAJORITY * stretch.cells().length)
                    || isInland && stretch.isRuled() && stretch.heightRange() > DAM) {
                stretch.stream().forEach(edge::set);
            } else if (stretch.isRuled()) {
                RimStretch longer = RimStretch.around(cell, 2 * reach, source);
                if (longer.isRuled() && longer.followsGrid() && longer.heightRange() > QUAY) {
                    longer.stream().forEach(edge::set);
                }
            }
        }
        return isInland && !edge.isEmpty() ? cell -> true : edge::get;
    }

    /** Metres from a cell up to its highest neighbour. */
    private double rise(int cell) {
        double rise = 0;
        for (int direction = 0; direction < Neighbours.DIRECTIONS; direction++) {
            int next = neighbours.of(cell, direction);
            if (next >= 0 && heights[next] - heights[cell] > rise) {
                rise = heights[next] - heights[cell];
            }
        }
        return rise;
    }
}
