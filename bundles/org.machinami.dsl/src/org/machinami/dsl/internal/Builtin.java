package org.machinami.dsl.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The functions of the language itself. */
public enum Builtin {
    ABS("x", "The size of x, without its sign."),
    ACOS("x", "The angle whose cosine is x."),
    ASIN("x", "The angle whose sine is x."),
    ATAN("x", "The angle whose tangent is x."),
    ATAN2("y, x", "The angle of the vector (x, y), counter-clockwise from the x axis."),
    CEIL("x", "The nearest whole number that is not below x."),
    CLAMP("x, low, high", "x, or the bound that it passes."),
    COS("angle", "The cosine."),
    EXP("x", "e to the power of x."),
    FLOOR("x", "The nearest whole number that is not above x."),
    HYPOT("x, y", "The length of the vector (x, y)."),
    LERP("from, to, t", "The value that is the share t of the way between two others."),
    LN("x", "The natural logarithm."),
    MAX("a, b, ...", "The largest."),
    MIN("a, b, ...", "The smallest."),
    MOD("x, period", "The remainder, with the sign of the period."),
    PI("", "3.14159..., as a plain number."),
    RANDOM("low, high", "An even draw between the bounds, from the seed of the symbol at hand."),
    ROUND("x", "The nearest whole number; halves go up."),
    SIGN("x", "-1, 0 or 1."),
    SIN("angle", "The sine."),
    SQRT("x", "The square root."),
    TAN("angle", "The tangent.");

    private final String parameters;
    private final String description;

    Builtin(String parameters, String description) {
        this.parameters = parameters;
        this.description = description;
    }

    static Optional<Builtin> named(String name) {
        return Arrays.stream(values()).filter(builtin -> builtin.spelling().equals(name)).findFirst();
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String signature() {
        return parameters.isEmpty() ? spelling() : spelling() + "(" + parameters + ")";
    }

    public String description() {
        return description;
    }

    boolean takes(int count) {
        return parameters.endsWith("...") ? count >= 2
                : count == (parameters.isEmpty() ? 0 : parameters.split(",").length);
    }
}
