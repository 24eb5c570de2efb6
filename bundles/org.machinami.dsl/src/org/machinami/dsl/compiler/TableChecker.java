package org.machinami.dsl.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Diagnostic;
import org.machinami.core.Location;
import org.machinami.core.TableLayout;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary.Word;
import org.machinami.dsl.syntax.ast.PropertyDecl;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.dsl.syntax.ast.TableCell;
import org.machinami.dsl.syntax.ast.TableRow;
import org.machinami.lsystem.engine.Expr;
import org.machinami.text.Spelling;

/**
 * Compiles one table with all that it inherits. A heading row may come again with other columns, and a cell that is
 * not empty replaces the inherited one of its key and column.
 */
final class TableChecker {
    private final Sources sources;
    private final FormulaChecker formulas;
    private final Lineage lineage;
    private final TableLayout layout;
    private final CellChecker cells;
    private final Map<String, CheckedTable.Line> lines = new LinkedHashMap<>();
    /** The table that first has each row. */
    private final Map<String, RuleSetDecl> origins = new HashMap<>();
    private final Map<String, Expr> settings = new TreeMap<>();
    /** The columns after the key, under the latest heading row; null where a heading is at fault. */
    private final List<TableLayout.@Nullable Column> columns = new ArrayList<>();

    TableChecker(Sources sources, FormulaChecker formulas, Lineage lineage, TableLayout layout) {
        this.sources = sources;
        this.formulas = formulas;
        this.lineage = lineage;
        this.layout = layout;
        cells = new CellChecker(sources, formulas, lineage.scope());
    }

    CheckedTable compile(String name) {
        List<Runnable> checks = new ArrayList<>();
        for (RuleSetDecl table : lineage.generations()) {
            sources.byName(table.getSettings(), PropertyDecl::getName).values()
                    .forEach(setting -> {
                        if (setting.getName().equals(CsvRows.ROWS)) {
                            addRows(sources.rowsOf(setting), checks);
                        } else {
                            checks.add(() -> setting(setting));
                        }
                    });
            addRows(table.getRows(), checks);
            checks.add(() -> lines.keySet().forEach(key -> origins.putIfAbsent(key, table)));
        }
        lineage.check(checks);
        warnOfMisspeltKeys();
        return new CheckedTable(name, List.copyOf(lines.values()), settings, Map.of());
    }

    /** A row that was meant to change an inherited one would silently be a new one, with little in it. */
    private void warnOfMisspeltKeys() {
        RuleSetDecl own = lineage.generations().get(lineage.generations().size() - 1);
        List<String> inherited = lines.keySet().stream().filter(key -> origins.get(key) != own).toList();
        for (CheckedTable.Line line : lines.values()) {
            if (origins.get(line.key()) == own && layout.keys().isEmpty()) {
                Spelling.nearest(line.key(), inherited).filter(meant -> isSlip(line, meant))
                        .ifPresent(meant -> sources.report(
                        Diagnostic.warning("new-row", line.location(), "'" + line.key()
                                + "' is a new " + layout.key() + ", which takes nothing from the inherited '" + meant
                                + "'; did you mean '" + meant + "'?")));
            }
        }
    }

    /** A variant such as house2, and a row that is filled in, are meant to be new. */
    private boolean isSlip(CheckedTable.Line line, String meant) {
        int usualCells = Objects.requireNonNull(lines.get(meant)).cells().size();
        return !line.key().matches(Pattern.quote(meant) + "[\\d_\\p{Lu}].*") && 2 * line.cells().size() <= usualCells;
    }

    private void addRows(List<TableRow> rows, List<Runnable> checks) {
        if (!rows.isEmpty() && !isHeading(rows.get(0))) {
            throw sources.reject("missing-heading", sources.at(rows.get(0)),
                    "a table starts with a row of headings, of which the first is '" + layout.key()
                            + "' and others are such as '" + layout.columns().get(0).name()
                            + "'; put that row, and that column, first");
        }
        Set<List<String>> filled = new HashSet<>();
        rows.forEach(row -> checks.add(isHeading(row) ? () -> heading(row) : () -> row(row, filled)));
    }

    private void setting(PropertyDecl setting) {
        Word word = find(layout.settings(), setting.getName(), sources.at(setting, "name"), "setting");
        settings.put(word.name(), formulas.check(setting.getValue(), lineage.scope(), word.type()));
    }

    private Word find(List<Word> words, String name, Location location, String noun) {
        List<String> names = words.stream().map(Word::name).toList();
        if (!names.contains(name)) {
            throw sources.reject("unknown-name", location, "this table has no " + noun + " '" + name + "'; "
                    + Spelling.remedy(name, names, "it has " + String.join(", ", names)));
        }
        return words.get(names.indexOf(name));
    }

    private boolean isHeading(TableRow row) {
        return CellChecker.word(row.getCells().get(0)).equals(layout.key());
    }

    private void heading(TableRow row) {
        columns.clear();
        List<String> names = layout.columns().stream().map(TableLayout.Column::name).toList();
        boolean passed = true;
        for (TableCell cell : row.getCells().subList(1, row.getCells().size())) {
            String name = CellChecker.word(cell);
            Optional<TableLayout.Column> column = layout.column(name);
            boolean twice = column.isPresent() && columns.contains(column.get());
            columns.add(column.isPresent() && !twice ? column.get() : null);
            if (twice || column.isEmpty()) {
                passed = false;
                sources.reject(twice ? "duplicate-name" : "unknown-column", place(cell, row), twice
                        ? "the column '" + name + "' is given twice; remove one"
                        : "this table has no column '" + name + "'; "
                                + Spelling.remedy(name, names, "it has " + String.join(", ", names)));
            }
        }
        if (!passed) {
            throw new Rejected();
        }
    }

    private void row(TableRow row, Set<List<String>> filled) {
        TableCell first = row.getCells().get(0);
        if (row.getCells().size() != columns.size() + 1) {
            throw sources.reject("wrong-cell", place(first, row), "this row has " + row.getCells().size()
                    + " cells and its heading " + (columns.size() + 1) + "; an empty cell is a space between two bars");
        }
        String key = CellChecker.word(first);
        if (key.isEmpty()) {
            throw sources.reject("wrong-cell", place(first, row),
                    "a row starts with the name of its " + layout.key() + "; write one word, without quotes");
        }
        ValueType keyType = layout.keys().isEmpty() ? ValueType.NUMBER
                : find(layout.keys(), key, sources.at(first), layout.key()).type();
        CheckedTable.Line earlier = lines.get(key);
        Map<String, List<CheckedTable.Item>> items = earlier == null ? new HashMap<>() : earlier.cells();
        lines.put(key, new CheckedTable.Line(key, sources.at(first), items));
        boolean passed = true;
        for (int i = 0; i < columns.size(); i++) {
            TableLayout.Column column = columns.get(i);
            TableCell cell = row.getCells().get(i + 1);
            if (column != null && !cell.getEntries().isEmpty()) {
                passed &= Rejected.attempt(() -> {
                    if (!filled.add(List.of(key, column.name()))) {
                        throw sources.reject("duplicate-name", sources.at(first),
                                "'" + key + "' already has a row in this table; merge the two, or rename one");
                    }
                    items.put(column.name(), cells.check(cell, column, keyType));
                });
            }
        }
        if (!passed) {
            throw new Rejected();
        }
    }

    private Location place(TableCell cell, TableRow row) {
        return sources.at(cell.getEntries().isEmpty() ? row : cell);
    }
}
