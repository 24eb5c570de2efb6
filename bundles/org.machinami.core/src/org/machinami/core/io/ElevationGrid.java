package org.machinami.core.io;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.geometry.Projection;

/**
 * An elevation file as it was read, before any resampling.
 *
 * @param heights metres, in rows from north to south, each from west to east; NaN where the file has no data
 * @param west the grid's outer edge, in the unit of its coordinate system, as are north and the cell's sides
 * @param crs null if the file names none; its unit is then taken to be the metre
 */
public record ElevationGrid(int columns, int rows, float[] heights, double west, double north, double cellWidth,
        double cellHeight, @Nullable Crs crs) {
    /**
     * A coordinate reference system.
     *
     * @param name such as {@code EPSG:6676}
     * @param definition a PROJ string that {@link Projection} understands
     */
    public record Crs(String name, String definition) {
    }
}
