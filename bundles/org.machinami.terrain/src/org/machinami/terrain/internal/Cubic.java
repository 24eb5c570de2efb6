package org.machinami.terrain.internal;

/** Catmull-Rom interpolation in a raster. */
final class Cubic {
    private Cubic() {
    }

    /**
     * NaN if one of the sixteen nearest values is. Beyond the raster its edge repeats.
     *
     * @param u in cells from the centre of the first column; v likewise for rows
     */
    static double at(float[] values, int columns, double u, double v) {
        int column = (int) Math.floor(u);
        int row = (int) Math.floor(v);
        int rows = values.length / columns;
        double sum = 0;
        for (int j = -1; j <= 2; j++) {
            int start = Math.max(0, Math.min(rows - 1, row + j)) * columns;
            double along = 0;
            for (int i = -1; i <= 2; i++) {
                along += weight(u - column - i) * values[start + Math.max(0, Math.min(columns - 1, column + i))];
            }
            sum += weight(v - row - j) * along;
        }
        return sum;
    }

    private static double weight(double offset) {
        double d = Math.abs(offset);
        return d < 1 ? (1.5 * d - 2.5) * d * d + 1 : ((2.5 - 0.5 * d) * d - 4) * d + 2;
    }
}
