package org.machinami.io.mesh.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Between sRGB, which the scene's colours are in, and the linear light of glTF. */
final class Srgb {
    private static final double[] LINEAR = IntStream.range(0, 256).mapToDouble(level -> level <= 10 ? level / 3294.6
            : StrictMath.pow((level / 255.0 + 0.055) / 1.055, 2.4)).toArray();

    private Srgb() {
    }

    /** @param channel 0 for red, 1 for green and 2 for blue */
    static double linear(int colour, int channel) {
        return LINEAR[colour >> 16 - 8 * channel & 0xFF];
    }

    /** The level from 0 to 255 that is nearest to a linear value. */
    static int level(double linear) {
        int found = Arrays.binarySearch(LINEAR, linear);
        int above = Math.min(255, found < 0 ? -found - 1 : found);
        return above > 0 && linear - LINEAR[above - 1] < LINEAR[above] - linear ? above - 1 : above;
    }
}
