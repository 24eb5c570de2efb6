package org.machinami.map.internal.sheet;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One palette for all frames of an animation, so that the land does not flicker. Colours are picked one by one, each
 * where the palette so far fits worst.
 */
final class GifColours {
    static final int TRANSPARENT = 255;

    /** Colours are told apart by six bits a channel. */
    private static final int BINS = 1 << 18;

    private final int[] palette = new int[TRANSPARENT + 1];
    /** By bin: its index in the palette, plus 1; 0 until it is first needed. */
    private final short[] nearest = new short[BINS];

    GifColours(List<BufferedImage> samples) {
        int[] counts = new int[BINS];
        int[] examples = new int[BINS];
        for (BufferedImage sample : samples) {
            for (int dot : dots(sample)) {
                counts[bin(dot)]++;
                // The lightest stands for its bin, so that paper stays white.
                examples[bin(dot)] = Math.max(examples[bin(dot)], dot & 0xFFFFFF);
            }
        }
        int[] used = IntStream.range(0, BINS).filter(bin -> counts[bin] > 0).toArray();
        double[] errors = new double[used.length];
        Arrays.fill(errors, Integer.MAX_VALUE);
        for (int entry = 0; entry < TRANSPARENT; entry++) {
            int worst = 0;
            for (int i = 0; i < used.length; i++) {
                worst = errors[i] * counts[used[i]] > errors[worst] * counts[used[worst]] ? i : worst;
            }
            palette[entry] = examples[used[worst]];
            for (int i = 0; i < used.length; i++) {
                errors[i] = Math.min(errors[i], difference(examples[used[i]], palette[entry]));
            }
        }
    }

    IndexColorModel model() {
        return new IndexColorModel(Byte.SIZE, palette.length, palette, 0, false, TRANSPARENT, DataBuffer.TYPE_BYTE);
    }

    byte[] indices(BufferedImage image) {
        int[] dots = dots(image);
        byte[] indices = new byte[dots.length];
        for (int i = 0; i < dots.length; i++) {
            int bin = bin(dots[i]);
            if (nearest[bin] == 0) {
                nearest[bin] = (short) (closest(dots[i]) + 1);
            }
            indices[i] = (byte) (nearest[bin] - 1);
        }
        return indices;
    }

    private int closest(int rgb) {
        int best = 0;
        for (int entry = 1; entry < TRANSPARENT; entry++) {
            best = difference(rgb, palette[entry]) < difference(rgb, palette[best]) ? entry : best;
        }
        return best;
    }

    private static int[] dots(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    private static int bin(int rgb) {
        return rgb >> 6 & 0x3F000 | rgb >> 4 & 0xFC0 | rgb >> 2 & 0x3F;
    }

    private static int difference(int a, int b) {
        int red = (a >> 16 & 0xFF) - (b >> 16 & 0xFF);
        int green = (a >> 8 & 0xFF) - (b >> 8 & 0xFF);
        int blue = (a & 0xFF) - (b & 0xFF);
        return red * red + green * green + blue * blue;
    }
}
