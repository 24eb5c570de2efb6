package org.machinami.terrain.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

import org.machinami.core.io.ElevationGrid;

/**
 * Finds the sea in a file that gives it the height 0, as SRTM does. It is a sheet of exact zeros that is broad, reaches
 * the edge of the data, and is held in by higher ground. Land near 0 m fails one of these: noise makes only specks and
 * threads of zeros, and a terrace of a polder in whole metres has lower ground along much of its rim.
 *
 * <p>Such files level a harbour on its own, often some metres too low. So a broad, dead level sheet below 0 m is sea
 * too, if no dyke parts the two.
 */
final class FlatSea {
    /** In square metres, of cells that are level with all around them. */
    private static final double MIN_AREA = 50_000;
    private static final int MIN_CELLS = 4;
    private static final double MAX_LOW_RIM = 0.25;
    /** In cells: the blurred seam between a harbour and the sea. */
    private static final int SEAM = 6;

    private final float[] heights;
    private final int columns;
    private final Neighbours neighbours;
    private final double minCells;

    private FlatSea(ElevationGrid source, double cellArea) {
        heights = source.heights();
        columns = source.columns();
        neighbours = new Neighbours(columns, source.rows());
        minCells = Math.max(MIN_CELLS, MIN_AREA / cellArea);
    }

    /** @param cellArea of a source cell, in square metres */
    static BitSet find(ElevationGrid source, double cellArea) {
        return new FlatSea(source, cellArea).find();
    }

    private BitSet find() {
        BitSet sea = new BitSet();
        for (int[] sheet : neighbours.patches(sheets(cell -> heights[cell] == 0))) {
            if (levelCells(sheet) >= minCells && isOpenAndHeld(sheet)) {
                Arrays.stream(sheet).forEach(sea::set);
            }
        }
        if (sea.isEmpty()) {
            return sea;
        }
        // The single zeros of a ragged shore.
        sea.or(neighbours.spread(sea, 1, cell -> heights[cell] == 0));
        for (int[] sheet : neighbours.patches(sheets(cell -> heights[cell] < 0))) {
            if (levelCells(sheet) >= Math.max(minCells, sheet.length / 3.0)) {
                BitSet harbour = new BitSet();
                Arrays.stream(sheet).forEach(harbour::set);
                if (neighbours.spread(harbour, SEAM, cell -> heights[cell] <= 0).intersects(sea)) {
                    sea.or(neighbours.spread(harbour, 1, cell -> heights[cell] < 0));
                }
            }
        }
        return sea;
    }

    /** Cells in level blocks of 2 x 2, so that the sea does not seep inland along threads. */
    private BitSet sheets(IntPredicate wanted) {
        BitSet sheets = new BitSet();
        for (int i = 0; i < heights.length - columns - 1; i++) {
            if (heights[i + 1] == heights[i] && heights[i + columns] == heights[i]
                    && heights[i + columns + 1] == heights[i] && wanted.test(i) && (i + 1) % columns != 0) {
                sheets.set(i, i + 2);
                sheets.set(i + columns, i + columns + 2);
            }
        }
        return sheets;
    }

    private long levelCells(int[] sheet) {
        return Arrays.stream(sheet).filter(cell -> !neighbours.any(cell,
                next -> next >= 0 && Math.abs(heights[next] - heights[cell]) > 0)).count();
    }

    private boolean isOpenAndHeld(int[] sheet) {
        boolean open = false;
        int rim = 0;
        int lowRim = 0;
        for (int cell : sheet) {
            for (int direction = 0; direction < Neighbours.DIRECTIONS; direction += 2) {
                int next = neighbours.of(cell, direction);
                if (next < 0 || Float.isNaN(heights[next])) {
                    open = true;
                } else if (heights[next] != 0) {
                    rim++;
                    lowRim += heights[next] < 0 ? 1 : 0;
                }
            }
        }
        return open && lowRim <= MAX_LOW_RIM * rim;
    }
}
