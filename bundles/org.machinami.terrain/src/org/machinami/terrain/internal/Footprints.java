package org.machinami.terrain.internal;

import org.machinami.core.io.ElevationGrid;
import org.machinami.geometry.Point;

/**
 * Where working cells lie in a file. Only a coarse lattice is projected; between its points the projection is linear to
 * far less than a cell.
 */
final class Footprints {
    private static final int STRIDE = 8;

    private final int across;
    private final double[] us;
    private final double[] vs;

    /**
     * A working cell as a parallelogram, in source cells from the file's north-west corner.
     *
     * @param u the centre's column; v is its row
     * @param eastU with eastV, the side that runs east; northU and northV are the side that runs north
     */
    record Footprint(double u, double v, double eastU, double eastV, double northU, double northV) {
        /** Cells that only share a border do not overlap. */
        private static final double TOUCH = 1e-6;

        double width() {
            return Math.sqrt(eastU * eastU + northU * northU);
        }

        double height() {
            return Math.sqrt(eastV * eastV + northV * northV);
        }

        /** Half the width of its bounding box. */
        double reachU() {
            return (Math.abs(eastU) + Math.abs(northU)) / 2 - TOUCH;
        }

        double reachV() {
            return (Math.abs(eastV) + Math.abs(northV)) / 2 - TOUCH;
        }

        /** For a square the size of a source cell that overlaps the bounding box. */
        boolean overlapsSquareAt(double squareU, double squareV) {
            double du = squareU - u;
            double dv = squareV - v;
            double area = Math.abs(eastU * northV - eastV * northU);
            return 2 * Math.abs(du * eastV - dv * eastU) < area + Math.abs(eastU) + Math.abs(eastV)
                    && 2 * Math.abs(du * northV - dv * northU) < area + Math.abs(northU) + Math.abs(northV);
        }
    }

    /** @param origin the middle of the grid, in the frame */
    Footprints(ElevationGrid source, TerrainPlane frame, Point origin, Grid grid) {
        across = grid.columns() / STRIDE + 2;
        us = new double[across * (grid.rows() / STRIDE + 2)];
        vs = new double[us.length];
        for (int i = 0; i < us.length; i++) {
            Point point = frame.toFile().apply(new Point(origin.x() + grid.x(i % across * STRIDE),
                    origin.y() + grid.y(i / across * STRIDE)));
            us[i] = (point.x() - source.west()) / source.cellWidth();
            vs[i] = (source.north() - point.y()) / source.cellHeight();
        }
    }

    Footprint of(int column, int row) {
        int corner = row / STRIDE * across + column / STRIDE;
        double s = (column % STRIDE + 0.5) / STRIDE;
        double t = (row % STRIDE + 0.5) / STRIDE;
        return new Footprint(snap(at(us, corner, s, t)), snap(at(vs, corner, s, t)),
                snap((at(us, corner, 1, t) - at(us, corner, 0, t)) / STRIDE),
                snap((at(vs, corner, 1, t) - at(vs, corner, 0, t)) / STRIDE),
                snap((at(us, corner, s, 1) - at(us, corner, s, 0)) / STRIDE),
                snap((at(vs, corner, s, 1) - at(vs, corner, s, 0)) / STRIDE));
    }

    private double at(double[] values, int corner, double s, double t) {
        return (values[corner] * (1 - s) + values[corner + 1] * s) * (1 - t)
                + (values[corner + across] * (1 - s) + values[corner + across + 1] * s) * t;
    }

    /** Without the last digits, in which platforms differ and which would blur a file that fits cell for cell. */
    private static double snap(double value) {
        return Math.rint(value * 0x1p22) * 0x1p-22;
    }
}
