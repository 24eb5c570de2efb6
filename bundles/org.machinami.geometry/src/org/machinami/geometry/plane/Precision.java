package org.machinami.geometry.plane;

/**
 * The one precision policy: coordinates are whole millimetres, and things that do not meet stay {@link #CLEARANCE}
 * apart, so that no rounding, here or in an export, can make them touch.
 */
public final class Precision {
    /** Metres between a node and any link that does not end at it. */
    public static final double CLEARANCE = 0.5;

    private Precision() {
    }

    public static double round(double metres) {
        // Adding 0 turns -0 into 0.
        return Math.rint(metres * 1000) / 1000 + 0.0;
    }
}
