package org.machinami.map.internal;

import java.awt.Color;

/** The colours that several parts of the map share. The land is quiet, so that only roads are vivid. */
public final class Palette {
    public static final Color PAPER = Color.WHITE;
    public static final Color INK = new Color(0x26292E);
    public static final Color PALE_INK = new Color(0x62676E);

    static final Color BEYOND = new Color(0xF4F4F2);

    private Palette() {
    }

    /** @param share of the second colour, from 0 to 1 */
    static int mix(int under, int over, float share) {
        int weight = (int) (share * 256);
        int redBlue = (under & 0xFF00FF) * (256 - weight) + (over & 0xFF00FF) * weight;
        int green = (under & 0xFF00) * (256 - weight) + (over & 0xFF00) * weight;
        return (redBlue & 0xFF00FF00 | green & 0xFF0000) >>> 8;
    }

    /** Limited to the range from 0 to 1. */
    static float unit(float value) {
        if (value > 0) {
            return value < 1 ? value : 1;
        }
        return 0;
    }
}
