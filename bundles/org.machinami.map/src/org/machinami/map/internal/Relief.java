package org.machinami.map.internal;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;

import org.machinami.model.Ground;

/**
 * The character of the land, to which tints, shading and contours are fitted. It is taken from the map's whole
 * frame, so they do not change as a view is panned.
 *
 * @param steep the slope that a tenth of the land exceeds
 */
record Relief(double lowest, double highest, double steep) {
    /** Enough cells for a percentile. */
    private static final int SAMPLES = 20_000;

    static Relief of(Ground ground, Rectangle2D frame) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        double cell = ground.cellSize();
        int stride = 1 + (int) ((frame.getWidth() / cell + 2) * (frame.getHeight() / cell + 2) / SAMPLES);
        double[] slopes = new double[SAMPLES + 1];
        int land = 0;
        for (int row = 0; row < ground.rows(); row++) {
            for (int column = 0; column < ground.columns(); column++) {
                if (ground.isWater(column, row) || !frame.intersects(ground.x(column) - cell / 2,
                        ground.y(row) - cell / 2, cell, cell)) {
                    continue;
                }
                lowest = Math.min(lowest, ground.height(column, row));
                highest = Math.max(highest, ground.height(column, row));
                if (land++ % stride == 0) {
                    double east = ground.height(column + 1, row) - ground.height(column - 1, row);
                    double north = ground.height(column, row + 1) - ground.height(column, row - 1);
                    slopes[land / stride] = Math.sqrt(east * east + north * north) / (2 * ground.cellSize());
                }
            }
        }
        Arrays.sort(slopes, 0, land / stride + 1);
        return land == 0 ? new Relief(0, 0, 0) : new Relief(lowest, highest, slopes[land / stride * 9 / 10]);
    }

    double range() {
        return highest - lowest;
    }

    boolean isFlat() {
        return range() < 1;
    }
}
