package org.machinami.ui.gl.internal.render;

import java.util.List;

import org.machinami.scene.Detail;

/**
 * How much a frame may cost.
 *
 * @param fine with textures, shadows and reflections
 * @param scale of its pixels to the screen's, each way
 * @param reach of all detail, as a share of a still picture's
 */
public record Quality(boolean fine, double scale, double reach) {
    /** Antialiased too, and with shadows made for it. */
    public static final Quality STILL = new Quality(true, 1, 1);
    /** From the best down. */
    public static final List<Quality> LADDER = List.of(STILL, new Quality(true, 1, 0.5), new Quality(false, 1, 0.35),
            new Quality(false, 1, 0.2), new Quality(false, 1, 0.1), new Quality(false, 1, 0.05),
                    new Quality(false, 0.7, 0.05), new Quality(false, 0.5, 0.03), new Quality(false, 0.5, 0.015));

    /** Metres up to which each detail is drawn in a still picture. */
    private static final double[] DETAIL_REACH = {Double.POSITIVE_INFINITY, 5000, 2400, 300};
    private static final double LAND_REACH = 3000;
    private static final double PROP_REACH = 4000;
    private static final double SIGHT = 200_000;

    Detail detail(double distance) {
        int level = DETAIL_REACH.length - 1;
        while (distance > reach * DETAIL_REACH[level]) {
            level--;
        }
        return Detail.values()[level];
    }

    /** Beyond it the land is a draft. */
    double landReach() {
        return fine ? Double.POSITIVE_INFINITY : reach * LAND_REACH;
    }

    /** Of trees, lamps and whatever else is instanced. */
    double propReach() {
        return reach * PROP_REACH;
    }

    /** Beyond it there are no buildings. */
    double sight() {
        return reach * SIGHT;
    }
}
