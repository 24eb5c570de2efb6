package org.machinami.core;

import java.util.Map;
import java.util.TreeMap;

/** The type of a formula: true or false, or a number with powers of length, angle and time. */
public record ValueType(boolean isTruth, int length, int angle, int time) {
    public static final ValueType BOOL = new ValueType(true, 0, 0, 0);
    public static final ValueType NUMBER = new ValueType(false, 0, 0, 0);
    public static final ValueType LENGTH = new ValueType(false, 1, 0, 0);
    public static final ValueType AREA = new ValueType(false, 2, 0, 0);
    public static final ValueType ANGLE = new ValueType(false, 0, 1, 0);
    public static final ValueType TIME = new ValueType(false, 0, 0, 1);
    public static final ValueType SPEED = new ValueType(false, 1, 0, -1);

    /** The types that have a name in the language, in alphabetical order. */
    public static Map<String, ValueType> named() {
        return new TreeMap<>(Map.of("bool", BOOL, "number", NUMBER, "length", LENGTH, "area", AREA, "angle", ANGLE,
                "time", TIME, "speed", SPEED));
    }

    public ValueType times(ValueType other) {
        return new ValueType(false, length + other.length, angle + other.angle, time + other.time);
    }

    public ValueType power(int exponent) {
        return new ValueType(false, length * exponent, angle * exponent, time * exponent);
    }

    /** Its name in the language, or else its base units, such as {@code m^-1}. */
    @Override
    public String toString() {
        return named().entrySet().stream().filter(entry -> entry.getValue().equals(this)).map(Map.Entry::getKey)
                .findFirst().orElse((factor("m", length) + factor("rad", angle) + factor("s", time)).trim());
    }

    private static String factor(String unit, int exponent) {
        if (exponent == 0) {
            return "";
        }
        return " " + unit + (exponent == 1 ? "" : "^" + exponent);
    }
}
