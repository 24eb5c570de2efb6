package org.machinami.ui.gl.internal.render;

import org.machinami.lsystem.Seeds;
import org.machinami.scene.Surface;

/** The textures of the surfaces, as brightness over a unit square that repeats. 1 leaves a colour as it is. */
final class Patterns {
    static final int SIDE = 256;
    /** Metres that one repeat of any surface's texture covers. */
    static final double REPEAT = 4;

    private Patterns() {
    }

    static double of(Surface surface, double u, double v) {
        double fine = noise(u, v, 128) - 0.5;
        double soft = clouds(u, v) - 0.5;
        return 1 + switch (surface) {
            case GROUND -> 0.18 * fine + 0.14 * (noise(u, v, 48) - 0.5) + 0.06 * (noise(u, v, 16) - 0.5);
            case WATER -> 0.1 * (noise(u, v, 16) - 0.5) + 0.1 * (noise(u, v, 32) - 0.5);
            case ASPHALT -> 0.16 * fine + 0.08 * soft;
            case PAVEMENT -> 0.05 * fine + courses(u, v, 8, 8, 0.07, 0.06, -0.14);
            case PLASTER -> 0.03 * fine + 0.04 * soft;
            case CONCRETE -> 0.04 * fine + 0.08 * soft + (v % 0.5 < 0.004 || u < 0.004 ? -0.1 : 0);
            case BRICK -> 0.06 * fine + courses(u, v, 16, 32, 0.16, 0.2, 0.2);
            case WOOD -> 0.05 * fine + courses(u, v, 1, 16, 0.12, 0.1, -0.25);
            case METAL -> 0.05 * StrictMath.sin(32 * Math.PI * u) + 0.04 * soft;
            case TILES -> 0.1 * StrictMath.sin(32 * Math.PI * u) + 0.25 * (v * 16 % 1 - 0.5) + 0.1 * soft;
            case FOLIAGE -> 0.5 * (noise(u, v, 32) - 0.5) + 0.45 * (noise(u, v, 12) - 0.5) + 0.2 * fine;
            case GLASS, PAINT, LIGHT -> 0.02 * fine;
        };
    }

    /** Units in rows, each row shifted by half a unit, with joints that take a share of a row's height. */
    private static double courses(double u, double v, int across, int rows, double joint, double variety,
            double mortar) {
        int row = (int) (v * rows);
        double along = u * across + row % 2 / 2.0;
        return v * rows % 1 < joint || along % 1 < joint * across / rows ? mortar
                : variety * (luck((int) along % across, row) - 0.5);
    }

    /** From 0 to 1, at several scales. */
    static double clouds(double u, double v) {
        return (8 * noise(u, v, 4) + 5 * noise(u, v, 8) + 3 * noise(u, v, 16) + 2 * noise(u, v, 32) + noise(u, v, 64))
                / 19;
    }

    /** Chance values on a grid of so many cells, blended. */
    private static double noise(double u, double v, int cells) {
        int column = (int) (u * cells);
        int row = (int) (v * cells);
        double east = ease(u * cells - column);
        double north = ease(v * cells - row);
        int next = (column + 1) % cells;
        int above = (row + 1) % cells + cells;
        return (luck(column, row + cells) * (1 - east) + luck(next, row + cells) * east) * (1 - north)
                + (luck(column, above) * (1 - east) + luck(next, above) * east) * north;
    }

    private static double ease(double share) {
        return share * share * (3 - 2 * share);
    }

    private static double luck(int column, int row) {
        return Seeds.uniform(Seeds.split(Seeds.split(1, row), column));
    }
}
