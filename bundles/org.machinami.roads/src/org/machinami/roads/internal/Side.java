package org.machinami.roads.internal;

/** Where a branch leaves the end of a link. */
enum Side {
    LEFT, AHEAD, RIGHT;

    private static final double STRAIGHT = Math.toRadians(20);

    /** @param turn radians, counter-clockwise from the link's heading */
    static Side of(double turn) {
        double angle = Math.IEEEremainder(turn, 2 * Math.PI);
        if (Math.abs(angle) < STRAIGHT) {
            return AHEAD;
        }
        return angle > 0 ? LEFT : RIGHT;
    }

    int bit() {
        return 1 << ordinal();
    }
}
