package org.machinami.io.dem.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.io.ElevationGrid;

/** Deals with grids whose longitudes run past 180 degrees, across the antimeridian or from 0 to 360. */
final class Longitudes {
    static final double TURN = 360;
    private static final String WRAP = " \\+lon_wrap=\\S+";

    private Longitudes() {
    }

    static boolean areUsedBy(ElevationGrid.@Nullable Crs crs) {
        return crs != null && crs.definition().startsWith("+proj=longlat");
    }

    /** The system, told to count longitudes as a grid between these two does. */
    static ElevationGrid.Crs reaching(ElevationGrid.Crs crs, double west, double east) {
        if (!areUsedBy(crs)) {
            return crs;
        }
        boolean runsPast = west < -TURN / 2 || east > TURN / 2;
        return new ElevationGrid.Crs(crs.name(), crs.definition().replaceFirst(WRAP, "")
                + (runsPast ? " +lon_wrap=" + Math.round((west + east) / 2) : ""));
    }
}
