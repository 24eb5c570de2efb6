package org.machinami.terrain.internal;

import java.util.Map;

import org.machinami.core.io.ElevationGrid;
import org.machinami.model.Ground;

/** Elevation files made in code. */
final class Grids {
    static final String UTM = "+proj=utm +zone=54 +datum=WGS84 +units=m +no_defs";
    static final String DEGREES = "+proj=longlat +datum=WGS84 +no_defs";

    /** Rows count from the north. */
    interface Heights {
        double at(int column, int row);
    }

    private Grids() {
    }

    /** With no coordinate system. */
    static ElevationGrid plain(int side, double cell, Heights heights) {
        return placed(null, 0, 0, side, cell, heights);
    }

    static ElevationGrid placed(String crs, double west, double north, int side, double cell, Heights heights) {
        float[] values = new float[side * side];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) heights.at(i % side, i / side);
        }
        return new ElevationGrid(side, side, values, west, north, cell, cell,
                crs == null ? null : new ElevationGrid.Crs("test", crs));
    }

    static Ground ground(ElevationGrid grid) {
        return Trial.ground("file", 1, Map.of("grid", grid));
    }
}
