package org.machinami.terrain.internal;

import java.util.BitSet;

import org.machinami.core.io.ElevationGrid;
import org.machinami.terrain.internal.Footprints.Footprint;

/** Answers for a working cell from the cells of a file, in which water is NaN. */
record Resampler(int columns, int rows, float[] heights, BitSet sea) {
    /** @param sea the cells that are sea, though the file has heights for them */
    static Resampler of(ElevationGrid source, BitSet sea) {
        float[] land = source.heights().clone();
        for (int i = 0; i < land.length; i++) {
            if (sea.get(i) || Float.isInfinite(land[i])) {
                land[i] = Float.NaN;
            }
        }
        return new Resampler(source.columns(), source.rows(), land, sea);
    }

    /**
     * What a working cell holds.
     *
     * @param height of its land alone; NaN if it has none
     * @param sea whether any of it is known to be sea
     */
    record Sample(double height, boolean water, boolean sea) {
    }

    Sample sample(Footprint cell) {
        // A box one source cell wide interpolates linearly, so one formula serves finer and coarser files.
        double halfU = Math.max(1, cell.width()) / 2;
        double halfV = Math.max(1, cell.height()) / 2;
        double sum = 0;
        double land = 0;
        boolean atSea = false;
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int row = (int) Math.floor(cell.v() - halfV); row < cell.v() + halfV; row++) {
            double tall = Math.min(row + 1, cell.v() + halfV) - Math.max(row, cell.v() - halfV);
            for (int column = (int) Math.floor(cell.u() - halfU); column < cell.u() + halfU; column++) {
                float height = at(column, row);
                if (Float.isNaN(height)) {
                    atSea |= sea.get(index(column, row));
                } else {
                    double area = tall * (Math.min(column + 1, cell.u() + halfU) - Math.max(column, cell.u() - halfU));
                    sum += area * height;
                    land += area;
                    lowest = Math.min(lowest, height);
                    highest = Math.max(highest, height);
                }
            }
        }
        double share = land / (4 * halfU * halfV);
        double height = sum / land;
        if (cell.width() < 1 && cell.height() < 1) {
            // Linear interpolation would leave facets. The limits keep the cubic from ringing at a cliff.
            double smooth = Cubic.at(heights, columns, cell.u() - 0.5, cell.v() - 0.5);
            height = Double.isNaN(smooth) ? height : Math.max(lowest, Math.min(highest, smooth));
        }
        return new Sample(height, share < 0.5 || touchesOpenWater(cell), atSea);
    }

    /**
     * Open water is the square between the centres of four water cells. Every cell that touches it is water, so no
     * river two source cells wide is broken, and the half cell along each bank is left to the majority.
     */
    private boolean touchesOpenWater(Footprint cell) {
        int firstColumn = (int) Math.ceil(cell.u() - cell.reachU() - 0.5);
        for (int row = (int) Math.ceil(cell.v() - cell.reachV() - 0.5); row < cell.v() + cell.reachV() + 0.5; row++) {
            for (int column = firstColumn; column < cell.u() + cell.reachU() + 0.5; column++) {
                if (Float.isNaN(at(column, row)) && Float.isNaN(at(column - 1, row)) && Float.isNaN(at(column, row - 1))
                        && Float.isNaN(at(column - 1, row - 1)) && cell.overlapsSquareAt(column, row)) {
                    return true;
                }
            }
        }
        return false;
    }

    private float at(int column, int row) {
        return heights[index(column, row)];
    }

    private int index(int column, int row) {
        return Math.max(0, Math.min(rows - 1, row)) * columns + Math.max(0, Math.min(columns - 1, column));
    }
}
