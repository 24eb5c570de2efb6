package org.machinami.streets;

/** What traffic meets on an arm of a junction. */
public enum Control {
    /** No markings: the junction has no priority road, or is a mere bend. */
    NONE,
    /** The arm is one of the two of the priority road. */
    PRIORITY,
    /** A stop line and a crossing. */
    STOP,
    /** A signal, a stop line and a crossing. */
    SIGNAL;

    public boolean hasCrossing() {
        return this == STOP || this == SIGNAL;
    }

    /** The paper's rule, for an arm of a junction that has so many arms in all and so many major ones. */
    static Control of(boolean isMajor, int arms, long majorArms) {
        if (arms < 3 || majorArms < 2) {
            return NONE;
        }
        if (majorArms > 2) {
            return SIGNAL;
        }
        return isMajor ? PRIORITY : STOP;
    }
}
