package org.machinami.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;

/** Converts short lists of numbers to and from text that people can read; the generated factory calls it. */
public final class ListText {
    private static final int HEXADECIMAL = 16;
    private static final int WHITE = 0xFFFFFF;

    private ListText() {
    }

    public static @Nullable String printDecimals(float @Nullable [] values) {
        return values == null ? null : joined(values, i -> shortest(values[i]));
    }

    /** {@link Float#toString} gives other digits from Java 19 on, and equal cities must give equal bytes. */
    private static String shortest(float value) {
        if (!Float.isFinite(value)) {
            return Float.toString(value);
        }
        BigDecimal exact = new BigDecimal(value);
        int digits = 1;
        while (Float.parseFloat(exact.round(new MathContext(digits)).toString()) != value) {
            digits++;
        }
        return exact.round(new MathContext(digits)).stripTrailingZeros().toPlainString();
    }

    public static float @Nullable [] parseDecimals(@Nullable String text) {
        return text == null ? null : split(text, Float::parseFloat);
    }

    public static @Nullable String printColours(float @Nullable [] colours) {
        return colours == null ? null
                : joined(colours, i -> String.format(Locale.ROOT, "%06x", (int) colours[i] & WHITE));
    }

    public static float @Nullable [] parseColours(@Nullable String text) {
        return text == null ? null : split(text, ListText::colour);
    }

    private static double colour(String word) {
        int colour = Integer.parseInt(word, HEXADECIMAL);
        if (colour < 0 || colour > WHITE) {
            throw new IllegalArgumentException(word);
        }
        return colour;
    }

    private static String joined(float[] values, IntFunction<String> word) {
        return IntStream.range(0, values.length).mapToObj(word).collect(Collectors.joining(" "));
    }

    private static float[] split(String text, ToDoubleFunction<String> number) {
        StringTokenizer words = new StringTokenizer(text);
        float[] values = new float[words.countTokens()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) number.applyAsDouble(words.nextToken());
        }
        return values;
    }
}
