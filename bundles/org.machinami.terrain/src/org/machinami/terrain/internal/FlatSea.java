package org.machinami.terrain.internal;

import java.util.BitSet;

import org.machinami.core.io.ElevationGrid;

/**
 * Finds the sea in a file that gives it the height 0, as SRTM does. It is a sheet of exact zeros that is broad, reaches
 * the edge of the data, and is held in by higher ground. Land near 0 m fails one of these: noise makes only specks and
 * threads of zeros, and a terrace of a polder in whole metres has lower ground along much of its rim.
 */
final class FlatSea {
    /** In square metres, of cells with nothing but zeros around them. */
    private static final double MIN_AREA = 50_000;
    private static final int MIN_CELLS = 4;
    private static final double MAX_LOW_RIM = 0.25;

    private final float[] heights;
    private final int columns;
    private final Neighbours neighbours;

    private FlatSea(ElevationGrid source) {
        heights = source.heights();
        columns = source.columns();
        neighbours = new Neighbours(columns, source.rows());
    }

    /** @param cellArea of a source cell, in square metres */
    static BitSet find(ElevationGrid source, double cellArea) {
        FlatSea finder = new FlatSea(source);
        BitSet sea = new BitSet();
        for (int[] sheet : finder.neighbours.patches(finder.sheets())) {
            if (finder.isSea(sheet, Math.max(MIN_CELLS, MIN_AREA / cellArea))) {
                finder.flood(sheet, sea);
            }
        }
        return sea;
    }

    /** Zeros in blocks of 2 x 2, so that the sea does not seep inland along threads. */
    private BitSet sheets() {
        BitSet sheets = new BitSet();
        for (int i = 0; i < heights.length - columns - 1; i++) {
            if (heights[i] == 0 && heights[i + 1] == 0 && heights[i + columns] == 0 && heights[i + columns + 1] == 0
                    && (i + 1) % columns != 0) {
                sheets.set(i, i + 2);
                sheets.set(i + columns, i + columns + 2);
            }
        }
        return sheets;
    }

    private boolean isSea(int[] sheet, double minCells) {
        boolean open = false;
        int inner = 0;
        int rim = 0;
        int lowRim = 0;
        for (int cell : sheet) {
            int rimBefore = rim;
            for (int direction = 0; direction < Neighbours.DIRECTIONS; direction++) {
                int next = neighbours.of(cell, direction);
                if (next < 0 || Float.isNaN(heights[next])) {
                    open = true;
                } else if (heights[next] != 0) {
                    rim++;
                    lowRim += heights[next] < 0 ? 1 : 0;
                }
            }
            inner += rim == rimBefore ? 1 : 0;
        }
        return open && inner >= minCells && lowRim <= MAX_LOW_RIM * rim;
    }

    /** With the single zeros of a ragged shore. */
    private void flood(int[] sheet, BitSet sea) {
        for (int cell : sheet) {
            sea.set(cell);
            for (int direction = 0; direction < Neighbours.DIRECTIONS; direction += 2) {
                int next = neighbours.of(cell, direction);
                if (next >= 0 && heights[next] == 0) {
                    sea.set(next);
                }
            }
        }
    }
}
