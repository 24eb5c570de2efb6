package org.machinami.core;

import java.util.List;
import java.util.Optional;

import org.machinami.core.Vocabulary.Word;

/**
 * What the tables of one stage may hold. Checks and completion come from it.
 *
 * @param key the heading of the first column, whose cells name the rows
 * @param keys the only names that rows may have, each with the type of its {@link Kind#OF_KEY} cells; empty for any
 * @param settings the lines {@code name = formula} that may stand beside the rows
 */
public record TableLayout(String key, List<Word> keys, List<Column> columns, List<Word> settings) {
    /** What a cell holds. */
    public enum Kind {
        /** One formula. */
        FORMULA,
        /** One formula, of a whole number. */
        WHOLE,
        /** One formula that is true or false. */
        CONDITION,
        /** One formula, of the type of its row's key. */
        OF_KEY,
        /** A formula, or two with {@code ..} between them. */
        RANGE,
        /** The same, of whole numbers. */
        WHOLE_RANGE,
        /** Any of the column's words, each with an optional weight. */
        WORDS,
        /** The same, or colours such as {@code "#a08060"}. */
        COLOURS,
        /** Any words, such as the types of building, each with an optional weight. */
        NAMES,
        /** The path of a file that exists. */
        FILE
    }

    /** @param bounds of its numbers; for words, of their weights */
    public record Column(String name, Kind kind, Parameter.Range bounds, List<String> words, String description) {
        private static final Parameter.Range WEIGHTS = new Parameter.Range(Unit.NONE, 0, 1e9);

        /** The bounds are in the unit. */
        public static Column numbers(String name, Kind kind, Unit unit, double min, double max, String description) {
            return new Column(name, kind, new Parameter.Range(unit, min * unit.factor(), max * unit.factor()),
                    List.of(), description);
        }

        public static Column words(String name, Kind kind, List<String> words, String description) {
            return new Column(name, kind, WEIGHTS, words, description);
        }
    }

    public Optional<Column> column(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }
}
