package org.machinami.dsl.compiler;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The functions that take any unit, and so belong to the type checker. All others are contributed. */
public enum Builtin {
    ABS("x", "The size of x, without its sign."),
    ATAN2("y, x", "The angle of the vector (x, y), counter-clockwise from the x axis."),
    CLAMP("x, low, high", "x, or the bound that it passes."),
    HYPOT("x, y", "The length of the vector (x, y)."),
    LERP("from, to, t", "The value that is the share t of the way between two others."),
    MAX("a, b, ...", "The largest."),
    MIN("a, b, ...", "The smallest."),
    MOD("x, period", "The remainder, with the sign of the period."),
    PI("", "3.14159..., as a plain number."),
    RANDOM("low, high", "An even draw between the bounds, from the seed of the symbol at hand."),
    SIGN("x", "-1, 0 or 1."),
    SQRT("x", "The square root.");

    private final String parameters;
    private final String description;

    Builtin(String parameters, String description) {
        this.parameters = parameters;
        this.description = description;
    }

    public static Optional<Builtin> named(String name) {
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
        if (parameters.endsWith("...")) {
            return count >= 2;
        }
        return count == (parameters.isEmpty() ? 0 : parameters.split(",").length);
    }
}
