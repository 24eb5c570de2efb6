package org.machinami.model.internal;

/** Reads the short decimals that a model is full of, several times as fast as the library and with the same result. */
public final class Decimals {
    /** So many digits, and every power of ten up to them, are exact as doubles. Their quotient is rounded once. */
    private static final int EXACT_DIGITS = 15;

    private Decimals() {
    }

    /** @throws NumberFormatException if that part of the text is no number */
    public static double parse(String text, int from, int to) {
        boolean isNegative = from < to && text.charAt(from) == '-';
        long mantissa = 0;
        long scale = 0;
        int digits = 0;
        for (int at = isNegative ? from + 1 : from; at < to && digits <= EXACT_DIGITS; at++) {
            char next = text.charAt(at);
            if (next >= '0' && next <= '9') {
                mantissa = 10 * mantissa + next - '0';
                scale *= 10;
                digits++;
            } else if (next == '.' && scale == 0) {
                scale = 1;
            } else {
                digits = EXACT_DIGITS + 1;
            }
        }
        if (digits == 0 || digits > EXACT_DIGITS) {
            return Double.parseDouble(text.substring(from, to));
        }
        double size = (double) mantissa / Math.max(1, scale);
        return isNegative ? -size : size;
    }
}
