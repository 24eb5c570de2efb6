package org.machinami.map.internal;

import org.machinami.geometry.Point;
import org.machinami.model.Ground;

/** A value for each cell of a terrain, in rows from south to north. Beyond the terrain, its edge repeats. */
public record Field(int columns, int rows, double cell, double west, double south, float[] values) {
    /** Gives a cell its value. */
    @FunctionalInterface
    interface Source {
        double at(int column, int row);
    }

    static Field of(Ground ground, Source source) {
        return new Field(ground.columns(), ground.rows(), ground.cellSize(), ground.west(), ground.south(),
                new float[0]).with(source);
    }

    /** The same cells with other values. */
    Field with(Source source) {
        float[] result = new float[columns * rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                result[row * columns + column] = (float) source.at(column, row);
            }
        }
        return new Field(columns, rows, cell, west, south, result);
    }

    public double east() {
        return west + columns * cell;
    }

    public double north() {
        return south + rows * cell;
    }

    float at(int column, int row) {
        return values[Math.max(0, Math.min(rows - 1, row)) * columns + Math.max(0, Math.min(columns - 1, column))];
    }

    /** The value that a {@link BicubicSampler} gives at a place. */
    double at(Point place) {
        double u = (place.x() - west) / cell - 0.5;
        double v = (place.y() - south) / cell - 0.5;
        float[] weights = new float[2 * BicubicSampler.TAPS];
        BicubicSampler.weigh(u - Math.floor(u), weights, 0);
        BicubicSampler.weigh(v - Math.floor(v), weights, BicubicSampler.TAPS);
        double sum = 0;
        for (int j = 0; j < BicubicSampler.TAPS; j++) {
            for (int i = 0; i < BicubicSampler.TAPS; i++) {
                sum += weights[i] * weights[BicubicSampler.TAPS + j]
                        * at((int) Math.floor(u) + i - 1, (int) Math.floor(v) + j - 1);
            }
        }
        return sum;
    }

    /** By the binomial kernel of 3 x 3, whose outer taps are some cells apart. */
    Field blurred(int reach) {
        float[] across = new float[values.length];
        float[] result = new float[values.length];
        for (int start = 0; start < values.length; start += columns) {
            for (int i = 0; i < columns; i++) {
                across[start + i] = values[start + Math.max(0, i - reach)] + 2 * values[start + i]
                        + values[start + Math.min(columns - 1, i + reach)];
            }
        }
        for (int row = 0; row < rows; row++) {
            int below = Math.max(0, row - reach) * columns;
            int above = Math.min(rows - 1, row + reach) * columns;
            for (int i = 0; i < columns; i++) {
                result[row * columns + i] = (across[below + i] + 2 * across[row * columns + i] + across[above + i])
                        / 16;
            }
        }
        return new Field(columns, rows, cell, west, south, result);
    }

    /** Without the detail that is finer than a length, which would alias. */
    Field generalised(double metres) {
        Field field = this;
        for (int reach = 1; reach * cell < metres && reach < Math.max(columns, rows); reach *= 2) {
            field = field.blurred(reach);
        }
        return field;
    }

    /** The rise per metre towards the east. */
    Field slopeEast() {
        return with((column, row) -> slope(column, row, 1, 0, Math.min(column, columns - 1 - column)));
    }

    Field slopeNorth() {
        return with((column, row) -> slope(column, row, 0, 1, Math.min(row, rows - 1 - row)));
    }

    /** Of the fourth order where there is room, which keeps ridges crisp. */
    private double slope(int column, int row, int east, int north, int room) {
        double near = at(column + east, row + north) - at(column - east, row - north);
        if (room < 2) {
            return near / (cell * (room + 1));
        }
        double far = at(column + 2 * east, row + 2 * north) - at(column - 2 * east, row - 2 * north);
        return (8 * near - far) / (12 * cell);
    }
}
