package org.machinami.map.internal;

import org.machinami.core.Unit;

/** The numbers that maps count in: 1, 2 and 5 times a power of ten. */
public final class RoundNumbers {
    private RoundNumbers() {
    }

    /** The largest that is no more than a positive value. */
    public static double atMost(double value) {
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(value)));
        if (value >= 5 * power) {
            return 5 * power;
        }
        return value >= 2 * power ? 2 * power : power;
    }

    /** The smallest that is more than a positive value. */
    public static double above(double value) {
        return atMost(2.6 * atMost(value));
    }

    /** With no more digits than it needs, and a true minus sign. */
    static String text(double value) {
        return Unit.NONE.format(value).replace('-', '−');
    }
}
