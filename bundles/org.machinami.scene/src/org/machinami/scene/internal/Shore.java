package org.machinami.scene.internal;

import java.util.function.BiConsumer;

import org.machinami.model.Ground;
import org.machinami.scene.Vector;

/** The water's edge: halfway between the centres of wet and dry cells, cutting across the corners. */
record Shore(Ground ground) {
    /** The corners of a square of cell centres, counter-clockwise. */
    private static final int[] EAST = {0, 1, 1, 0};
    private static final int[] NORTH = {0, 0, 1, 1};

    /** Each line, at the height of the water. */
    void trace(BiConsumer<Vector, Vector> line) {
        for (int row = -1; row < ground.rows(); row++) {
            for (int column = -1; column < ground.columns(); column++) {
                for (int first = 0; first < 4; first++) {
                    if (isWet(column, row, first) && !isWet(column, row, first + 3)) {
                        int last = first;
                        while (isWet(column, row, last + 1)) {
                            last++;
                        }
                        line.accept(between(column, row, first, first + 3), between(column, row, last, last + 1));
                    }
                }
            }
        }
    }

    private boolean isWet(int column, int row, int corner) {
        return ground.isWater(column + EAST[corner % 4], row + NORTH[corner % 4]);
    }

    private Vector between(int column, int row, int wet, int dry) {
        double x = ground.x(column) + (EAST[wet % 4] + EAST[dry % 4]) * ground.cellSize() / 2;
        double y = ground.y(row) + (NORTH[wet % 4] + NORTH[dry % 4]) * ground.cellSize() / 2;
        return new Vector(Math.max(ground.west(), Math.min(ground.east(), x)),
                Math.max(ground.south(), Math.min(ground.north(), y)),
                ground.height(column + EAST[wet % 4], row + NORTH[wet % 4]));
    }

    /** Which side of those lines a point is on. */
    boolean isWater(double x, double y) {
        int column = ground.column(x - ground.cellSize() / 2);
        int row = ground.row(y - ground.cellSize() / 2);
        double east = (x - ground.x(column)) / ground.cellSize();
        double north = (y - ground.y(row)) / ground.cellSize();
        int southern = east < 0.5 ? 0 : 1;
        int northern = east < 0.5 ? 3 : 2;
        int nearest = north < 0.5 ? southern : northern;
        boolean wet = isWet(column, row, nearest);
        boolean inCorner = Math.abs(east - EAST[nearest]) + Math.abs(north - NORTH[nearest]) < 0.5;
        boolean alone = isWet(column, row, nearest + 1) != wet && isWet(column, row, nearest + 3) != wet;
        // A dry corner between two wet ones that face each other joins the dry one opposite.
        return inCorner || !alone ? wet : !wet && isWet(column, row, nearest + 2);
    }
}
