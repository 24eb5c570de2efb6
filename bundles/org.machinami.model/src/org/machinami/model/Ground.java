package org.machinami.model;

import java.util.BitSet;

import org.machinami.model.city.Terrain;

/** Fast questions to a terrain. Columns count from the west, rows from the south. */
public final class Ground {
    private final int columns;
    private final int rows;
    private final double cellSize;
    private final double west;
    private final double south;
    private final float[] heights;
    private final BitSet water;
    private final boolean isDry;

    public Ground(Terrain terrain) {
        columns = terrain.getColumns();
        rows = terrain.getRows();
        cellSize = terrain.getCellSize();
        west = terrain.getWest();
        south = terrain.getSouth();
        heights = terrain.getHeights();
        water = terrain.getWater();
        isDry = water.isEmpty();
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public double cellSize() {
        return cellSize;
    }

    public double west() {
        return west;
    }

    public double south() {
        return south;
    }

    public double east() {
        return west + columns * cellSize;
    }

    public double north() {
        return south + rows * cellSize;
    }

    /** The column that holds x; it may lie off the terrain. */
    public int column(double x) {
        return (int) Math.floor((x - west) / cellSize);
    }

    public int row(double y) {
        return (int) Math.floor((y - south) / cellSize);
    }

    /** The x of a column's centre. */
    public double x(int column) {
        return west + (column + 0.5) * cellSize;
    }

    public double y(int row) {
        return south + (row + 0.5) * cellSize;
    }

    public boolean contains(double x, double y) {
        return x >= west && x < east() && y >= south && y < north();
    }

    /** Off the terrain, the nearest edge cell answers. */
    public double height(int column, int row) {
        return heights[index(column, row)];
    }

    /** Off the terrain, the nearest edge cell answers. */
    public boolean isWater(int column, int row) {
        return water.get(index(column, row));
    }

    public boolean isWaterAt(double x, double y) {
        return isWater(column(x), row(y));
    }

    /** Bilinear between the four nearest cell centres. */
    public double heightAt(double x, double y) {
        double u = (x - west) / cellSize - 0.5;
        double v = (y - south) / cellSize - 0.5;
        int column = (int) Math.floor(u);
        int row = (int) Math.floor(v);
        u -= column;
        v -= row;
        return (height(column, row) * (1 - u) + height(column + 1, row) * u) * (1 - v)
                + (height(column, row + 1) * (1 - u) + height(column + 1, row + 1) * u) * v;
    }

    /** The rise per metre in the steepest direction, over one cell around the point. */
    public double slopeAt(double x, double y) {
        double half = cellSize / 2;
        double east = heightAt(x + half, y) - heightAt(x - half, y);
        double north = heightAt(x, y + half) - heightAt(x, y - half);
        return Math.sqrt(east * east + north * north) / cellSize;
    }

    /** Whether a straight line passes through any water cell, however small the corner it cuts. */
    public boolean crossesWater(double x0, double y0, double x1, double y1) {
        return nearsWater(x0, y0, x1, y1, 0);
    }

    /** As {@link #crossesWater}, with every water cell widened by a margin. */
    public boolean nearsWater(double x0, double y0, double x1, double y1, double margin) {
        if (isDry) {
            return false;
        }
        // A line touches a square if their boxes overlap and the square's centre is near enough to the line.
        double reach = (cellSize / 2 + margin) * (Math.abs(x1 - x0) + Math.abs(y1 - y0));
        int lastRow = row(Math.max(y0, y1) + margin);
        int firstColumn = column(Math.min(x0, x1) - margin);
        int lastColumn = column(Math.max(x0, x1) + margin);
        for (int row = row(Math.min(y0, y1) - margin); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                if (isWater(column, row)
                        && Math.abs((x(column) - x0) * (y1 - y0) - (y(row) - y0) * (x1 - x0)) <= reach) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The place of a cell in the terrain's rasters. Off the terrain, the nearest edge cell answers. */
    public int index(int column, int row) {
        return Math.max(0, Math.min(rows - 1, row)) * columns + Math.max(0, Math.min(columns - 1, column));
    }
}
