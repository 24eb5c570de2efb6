package org.machinami.dsl.compiler;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Table;
import org.machinami.core.TableLayout;
import org.machinami.lsystem.RuleException;
import org.machinami.lsystem.Senses;
import org.machinami.lsystem.engine.BoundFormulas;
import org.machinami.lsystem.engine.Definition;
import org.machinami.lsystem.engine.Expr;
import org.machinami.lsystem.engine.FormulaCompiler;
import org.machinami.text.InputFiles;

/**
 * A table as data.
 *
 * @param values the user's values for parameters
 */
record CheckedTable(String name, List<Line> lines, Map<String, Expr> settings, Map<Definition, Double> values)
        implements Table {
    /** A row. */
    record Line(String key, Location location, Map<String, List<Item>> cells) {
    }

    /** An entry of a cell; see {@link Table.Entry}. */
    record Item(TableLayout.Column column, String text, Expr low, Expr high, Location location) {
    }

    Stream<Expr> formulas() {
        return Stream.concat(settings.values().stream(), items().flatMap(item -> Stream.of(item.low(), item.high())));
    }

    private Stream<Item> items() {
        return lines.stream().flatMap(line -> line.cells().values().stream()).flatMap(List::stream)
                .sorted(Comparator.comparingInt(each -> each.location().offset()));
    }

    CheckedTable with(Map<Definition, Double> newValues) {
        return new CheckedTable(name, lines, settings, Map.copyOf(newValues));
    }

    /**
     * Finds the faults that show without a city: missing files, and values that sense nothing and are out of bounds.
     */
    void verify() {
        FormulaCompiler constants = new FormulaCompiler(values, Map.of(), sensor -> null, "");
        List<Diagnostic> faults = new ArrayList<>();
        for (Item item : items().toList()) {
            if (item.column().kind() == TableLayout.Kind.FILE) {
                InputFiles.obstacle(Path.of(item.text())).ifPresent(obstacle -> faults.add(Diagnostic.error(
                        "unreadable-file", item.location(), "cannot read " + item.text() + ": " + obstacle)));
            }
            Entry entry;
            try {
                entry = entry(item, constants::compile);
            } catch (RuleException senses) {
                continue;
            }
            try {
                entry.high().getAsDouble();
            } catch (RuleException e) {
                faults.add(Diagnostic.error("out-of-range", Location.of(e.position()), String.valueOf(e.getMessage())));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }

    @Override
    public Bound bind(Senses senses) {
        BoundFormulas formulas = new BoundFormulas(values, senses,
                "cannot be sensed from the table '" + name + "'; leave it out");
        Map<String, DoubleSupplier> compiled = new HashMap<>();
        settings.forEach((setting, formula) -> compiled.put(setting, formulas.compile(formula)));
        List<Row> rows = new ArrayList<>();
        for (Line line : lines) {
            Map<String, List<Entry>> cells = new HashMap<>();
            line.cells().forEach((column, items) -> cells.put(column,
                    items.stream().map(item -> entry(item, formulas::compile)).toList()));
            rows.add(new Row(line.key(), line.location(), cells));
        }
        return new Bound() {
            @Override
            public void moveTo(long seed) {
                formulas.moveTo(seed);
            }

            @Override
            public List<Row> rows() {
                return rows;
            }

            @Override
            public DoubleSupplier setting(String setting, double otherwise) {
                return compiled.getOrDefault(setting, () -> otherwise);
            }
        };
    }

    private static Entry entry(Item item, Function<Expr, DoubleSupplier> compiler) {
        DoubleSupplier low = bounded(item, compiler.apply(item.low()));
        if (item.high() == item.low()) {
            return new Entry(item.text(), low, low, item.location());
        }
        DoubleSupplier high = bounded(item, compiler.apply(item.high()));
        return new Entry(item.text(), low, () -> {
            double from = low.getAsDouble();
            double to = high.getAsDouble();
            if (to < from) {
                throw new RuleException(item.location(), "this range runs backwards, from " + show(item, from) + " to "
                        + show(item, to) + "; write the smaller number first");
            }
            return to;
        }, item.location());
    }

    private static DoubleSupplier bounded(Item item, DoubleSupplier formula) {
        TableLayout.Column column = item.column();
        return () -> {
            double value = formula.getAsDouble();
            if (!column.bounds().contains(value)) {
                throw new RuleException(item.location(), item.text().isEmpty()
                        ? "'" + column.name() + "' is " + show(item, value) + "; keep it in " + column.bounds()
                        : "the weight of '" + item.text() + "' is " + show(item, value) + "; keep it at 0 or above");
            }
            if ((column.kind() == TableLayout.Kind.WHOLE_RANGE || column.kind() == TableLayout.Kind.WHOLE)
                    && value != Math.rint(value)) {
                throw new RuleException(item.location(),
                        "'" + column.name() + "' is " + show(item, value) + "; give it a whole number");
            }
            return value;
        };
    }

    private static String show(Item item, double value) {
        return item.column().bounds().unit().format(value);
    }
}
