package org.machinami.core;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

import org.machinami.lsystem.RuleException;
import org.machinami.lsystem.Senses;

/** A table of the rule file, checked against its {@link TableLayout}. It is immutable. */
public interface Table {
    /** Its formulas, bound to the senses of one run, for one thread. Their values are in base units. */
    interface Bound {
        /** Call it whenever the senses have moved; the seed decides the draws there. */
        void moveTo(long seed);

        /** In the order in which their keys were first written. */
        List<Row> rows();

        /** The formula of a setting, or the constant if the table has none. */
        DoubleSupplier setting(String name, double otherwise);
    }

    /**
     * All that the table and those that it extends say of one key.
     *
     * @param location of the key, where it was last written
     */
    record Row(String key, Location location, Map<String, List<Entry>> cells) {
        /** Empty if the cell is empty. */
        public List<Entry> cell(String column) {
            return cells.getOrDefault(column, List.of());
        }

        /** The formula in a cell, or the constant if the cell is empty. */
        public DoubleSupplier formula(String column, double otherwise) {
            return cell(column).isEmpty() ? () -> otherwise : cell(column).get(0).low();
        }
    }

    /**
     * One of the entries between a cell's commas. A value that is out of its column's bounds throws a
     * {@link RuleException} at the cell.
     *
     * @param text a word, a colour or a resolved path; empty for numbers
     * @param low a formula, the lower end of a range, or the weight of a word or a colour
     * @param high the upper end of a range; otherwise the same as {@code low}
     */
    record Entry(String text, DoubleSupplier low, DoubleSupplier high, Location location) {
    }

    String name();

    /** @throws RuleException if a formula uses a sensor that the senses lack */
    Bound bind(Senses senses);
}
