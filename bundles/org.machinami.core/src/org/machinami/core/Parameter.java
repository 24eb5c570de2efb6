package org.machinami.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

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
        QUANTITY, INTEGER, FLAG, TEXT, FILE, GRAMMAR, AUTOMATON, TABLE
    }

    public static final Path NO_FILE = Path.of("");

    private final String name;
    private final Kind kind;
    private final Class<T> javaType;
    private final @Nullable T defaultValue;
    private final Range range;
    private final String description;
    private @Nullable TableLayout layout;
    private boolean takesFolder;
    private Function<Usage, Optional<String>> review = usage -> Optional.empty();
    private Horizon horizon = new Horizon(name -> true, "");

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

    /**
     * What the formulas of a rule set can sense where a generator runs it.
     *
     * @param advice what to do about a name that they cannot
     */
    public record Horizon(Predicate<String> includes, String advice) {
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

    /** The same, or a folder of such files. */
    public static Parameter<Path> fileOrFolder(String name, String description) {
        Parameter<Path> path = file(name, description);
        path.takesFolder = true;
        return path;
    }

    /** A file that may be left out; the generator then receives {@link #NO_FILE}. */
    public static Parameter<Path> optionalFile(String name, String description) {
        return new Parameter<>(name, Kind.FILE, Path.class, NO_FILE, Range.ANY, description);
    }

    /** A grammar of the rule file. It has no default. */
    public static Parameter<Grammar> grammar(String name, String description) {
        return new Parameter<>(name, Kind.GRAMMAR, Grammar.class, null, Range.ANY, description);
    }

    /** An automaton of the rule file. It has no default. */
    public static Parameter<Automaton> automaton(String name, String description) {
        return new Parameter<>(name, Kind.AUTOMATON, Automaton.class, null, Range.ANY, description);
    }

    /** A table of the generator's stage. It has no default. All generators of a stage must use one layout. */
    public static Parameter<Table> table(String name, TableLayout layout, String description) {
        Parameter<Table> table = new Parameter<>(name, Kind.TABLE, Table.class, null, Range.ANY, description);
        table.layout = layout;
        return table;
    }

    /** A copy of a rule set's parameter, with which a check finds the formulas that sense anything else. */
    public Parameter<T> sensing(String advice, List<List<Vocabulary.Word>> words) {
        Parameter<T> copy = copy();
        copy.horizon = new Horizon(words.stream().flatMap(List::stream).map(Vocabulary.Word::name)
                .collect(Collectors.toSet())::contains, advice);
        return copy;
    }

    /**
     * A copy of a rule set's parameter, with which a check warns of words that are legal but do nothing.
     *
     * @param objections tells why a usage means nothing to the generator, and what to do; empty if it is sound
     */
    public Parameter<T> reviewedBy(Function<Usage, Optional<String>> objections) {
        Parameter<T> copy = copy();
        copy.review = objections;
        return copy;
    }

    private Parameter<T> copy() {
        Parameter<T> copy = new Parameter<>(name, kind, javaType, defaultValue, range, description);
        copy.layout = layout;
        copy.takesFolder = takesFolder;
        copy.horizon = horizon;
        copy.review = review;
        return copy;
    }

    public Optional<String> objectionTo(Usage usage) {
        return review.apply(usage);
    }

    public Horizon horizon() {
        return horizon;
    }

    /** Only a table has one. */
    public Optional<TableLayout> layout() {
        TableLayout known = layout;
        return known == null ? Optional.empty() : Optional.of(known);
    }

    public boolean takesFolder() {
        return takesFolder;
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
