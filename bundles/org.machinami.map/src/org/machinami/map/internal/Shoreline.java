package org.machinami.map.internal;

/** Turns the steps of water cells into a smooth shore. */
final class Shoreline {
    private static final int ROUNDS = 6;
    /** How firmly the centre of a cell is held on its own side of the shore. */
    private static final double BROAD = 0.04;
    private static final double NARROW_WATER = 0.3;
    private static final double NARROW_LAND = 0.12;

    private Shoreline() {
    }

    /**
     * Blurs the cells, and then gives weight back to those that the blur would drown or dry, so that a river or a
     * causeway of single cells survives.
     *
     * @param sides 1 for water and -1 for land
     * @return a field that is 0 on the shore, and has the sign of the cell at every cell's centre
     */
    static Field smooth(Field sides) {
        float[] side = sides.values();
        float[] margins = sides.with((column, row) -> {
            if (isBroad(sides, column, row)) {
                return BROAD;
            }
            return sides.at(column, row) > 0 ? NARROW_WATER : NARROW_LAND;
        }).values();
        Field weights = sides.blurred(1);
        Field shore = weights.blurred(1);
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < side.length; i++) {
                weights.values()[i] += 1.5f * side[i] * Math.max(0, margins[i] - side[i] * shore.values()[i]);
            }
            shore = weights.blurred(1);
        }
        for (int i = 0; i < side.length; i++) {
            shore.values()[i] = side[i] * Math.max(margins[i] / 2, side[i] * shore.values()[i]);
        }
        return shore;
    }

    /** Whether a cell is in a block of 2 x 2 of its kind. */
    private static boolean isBroad(Field sides, int column, int row) {
        float side = sides.at(column, row);
        for (int east = -1; east <= 1; east += 2) {
            for (int north = -1; north <= 1; north += 2) {
                if (sides.at(column + east, row) == side && sides.at(column, row + north) == side
                        && sides.at(column + east, row + north) == side) {
                    return true;
                }
            }
        }
        return false;
    }
}
