package org.machinami.model.internal;

import java.util.Arrays;

import org.eclipse.jdt.annotation.Nullable;

/** Converts polygons to and from XML attribute values; the generated factory calls it. */
public final class RingText {
    private static final int LEAST_NUMBERS = 6;

    private RingText() {
    }

    /** To the millimetre, which is all that the model holds. */
    public static @Nullable String print(double @Nullable [][] rings) {
        if (rings == null) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        for (double[] ring : rings) {
            text.append(text.isEmpty() ? "" : "; ");
            for (int i = 0; i < ring.length; i++) {
                long millimetres = Math.round(ring[i] * 1000);
                long size = Math.abs(millimetres);
                text.append(i == 0 ? "" : " ").append(millimetres < 0 ? "-" : "").append(size / 1000).append('.')
                        .append(size / 100 % 10).append(size / 10 % 10).append(size % 10);
            }
        }
        return text.toString();
    }

    /** @throws IllegalArgumentException if a ring is no list of three or more points */
    public static double @Nullable [][] parse(@Nullable String text) {
        if (text == null) {
            return null;
        }
        String[] parts = text.split(";", -1);
        double[][] rings = new double[parts.length][];
        for (int i = 0; i < rings.length; i++) {
            rings[i] = numbers(parts[i]);
            if (rings[i].length < LEAST_NUMBERS || rings[i].length % 2 != 0) {
                throw new IllegalArgumentException("no ring: " + parts[i]);
            }
        }
        return rings;
    }

    private static double[] numbers(String text) {
        double[] numbers = new double[text.length() / 2 + 1];
        int count = 0;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || text.charAt(at) <= ' ') {
                if (at > start) {
                    numbers[count] = Decimals.parse(text, start, at);
                    if (!Double.isFinite(numbers[count++])) {
                        throw new IllegalArgumentException("no ring: " + text);
                    }
                }
                start = at + 1;
            }
        }
        return Arrays.copyOf(numbers, count);
    }
}
