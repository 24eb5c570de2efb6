package org.machinami.core;

import java.nio.file.Path;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.lsystem.Automaton;
import org.machinami.lsystem.Grammar;

/**
 * A setting of a generator, declared once. Checks, completion, {@code --set} and the report all come from it.
 *
 * @param <T> what the generator receives
 */
public final class Parameter<T> {
    /** What the user writes for a parameter. */
    public enum Kind {
        QUANTITY, INTEGER, FLAG, TEXT, FILE, GRAMMAR, AUTOMATON
    }

    private final String name;
    private final Kind kind;
    private final Class<T> javaType;
    private final @Nullable T defaultValue;
    private final Range range;
    private final String description;

    /** The values that a number may take, in base units, and the unit it is shown in. */
    public record Range(Unit unit, double min, double max) {
        public static final Range ANY = new Range(Unit.NONE, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        public boolean contains(double value) {
            // The slack forgives the rounding of unit conversions.
            double slack = Math.abs(value) * 1e-12;
            return Double.isFinite(value) && value >= min - slack && value <= max + slack;
        }

        public boolean isBounded() {
            return Double.isFinite(min);
        }

        @Override
        public String toString() {
            return unit.format(min) + " .. " + unit.format(max);
        }
    }

    private Parameter(String name, Kind kind, Class<T> javaType, @Nullable T defaultValue, Range range,
            String description) {
        this.name = name;
        this.kind = kind;
        this.javaType = javaType;
        this.defaultValue = defaultValue;
        this.range = range;
        this.description = description;
    }

    /** The default and the bounds are given in the unit; the generator receives base units. */
    public static Parameter<Double> quantity(String name, Unit unit, double defaultValue, double min, double max,
            String description) {
        double factor = unit.factor();
        return new Parameter<>(name, Kind.QUANTITY, Double.class, defaultValue * factor,
                new Range(unit, min * factor, max * factor), description);
    }

    public static Parameter<Integer> integer(String name, int defaultValue, int min, int max, String description) {
        return new Parameter<>(name, Kind.INTEGER, Integer.class, defaultValue, new Range(Unit.NONE, min, max),
                description);
    }

    public static Parameter<Boolean> flag(String name, boolean defaultValue, String description) {
        return new Parameter<>(name, Kind.FLAG, Boolean.class, defaultValue, Range.ANY, description);
    }

    public static Parameter<String> text(String name, String defaultValue, String description) {
        return new Parameter<>(name, Kind.TEXT, String.class, defaultValue, Range.ANY, description);
    }

    /** A file that exists, written relative to the rule file. It has no default. */
    public static Parameter<Path> file(String name, String description) {
        return new Parameter<>(name, Kind.FILE, Path.class, null, Range.ANY, description);
    }

    /** A grammar of the rule file. It has no default. */
    public static Parameter<Grammar> grammar(String name, String description) {
        return new Parameter<>(name, Kind.GRAMMAR, Grammar.class, null, Range.ANY, description);
    }

    /** An automaton of the rule file. It has no default. */
    public static Parameter<Automaton> automaton(String name, String description) {
        return new Parameter<>(name, Kind.AUTOMATON, Automaton.class, null, Range.ANY, description);
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    /** Null if the user must give a value. */
    public @Nullable T defaultValue() {
        return defaultValue;
    }

    public Range range() {
        return range;
    }

    public String description() {
        return description;
    }

    public T cast(Object value) {
        return javaType.cast(value);
    }
}
