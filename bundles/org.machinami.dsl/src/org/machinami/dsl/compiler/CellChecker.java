package org.machinami.dsl.compiler;

import java.util.EnumSet;
import java.util.List;

import org.eclipse.emf.ecore.EObject;
import org.machinami.core.TableLayout;
import org.machinami.core.ValueType;
import org.machinami.dsl.syntax.ast.BinaryExpr;
import org.machinami.dsl.syntax.ast.CellEntry;
import org.machinami.dsl.syntax.ast.Expression;
import org.machinami.dsl.syntax.ast.NameExpr;
import org.machinami.dsl.syntax.ast.NumberExpr;
import org.machinami.dsl.syntax.ast.TableCell;
import org.machinami.dsl.syntax.ast.TextExpr;
import org.machinami.lsystem.engine.Expr;
import org.machinami.text.Spelling;

/** Checks what is written in one cell of a table against its column. */
public final class CellChecker {
    private final Sources sources;
    private final FormulaChecker formulas;
    private final Scope scope;

    CellChecker(Sources sources, FormulaChecker formulas, Scope scope) {
        this.sources = sources;
        this.formulas = formulas;
        this.scope = scope;
    }

    /** The name that is all of a cell; empty if it holds anything else. */
    public static String word(TableCell cell) {
        CellEntry entry = cell.getEntries().size() == 1 ? cell.getEntries().get(0) : null;
        return entry != null && entry.getUpper() == null && entry.getWeight() == null
                && entry.getValue() instanceof NameExpr name && name.getArguments().isEmpty()
                && name.getMember() == null ? String.valueOf(name.getName()) : "";
    }

    List<CheckedTable.Item> check(TableCell cell, TableLayout.Column column, ValueType keyType) {
        boolean isList = EnumSet.of(TableLayout.Kind.WORDS, TableLayout.Kind.COLOURS, TableLayout.Kind.NAMES)
                .contains(column.kind());
        if (!isList && cell.getEntries().size() > 1) {
            throw wrong(cell, column);
        }
        if (isList) {
            return cell.getEntries().stream().map(entry -> choice(entry, column)).toList();
        }
        boolean isFile = column.kind() == TableLayout.Kind.FILE;
        return cell.getEntries().stream().map(entry -> isFile ? file(entry, column) : numbers(entry, column, keyType))
                .toList();
    }

    private CheckedTable.Item numbers(CellEntry entry, TableLayout.Column column, ValueType keyType) {
        boolean isRange = column.kind() == TableLayout.Kind.RANGE || column.kind() == TableLayout.Kind.WHOLE_RANGE;
        if (entry.getWeight() != null || entry.getUpper() != null && !isRange || isRange && isDashed(entry)) {
            throw wrong(entry, column);
        }
        ValueType type = switch (column.kind()) {
            case OF_KEY -> keyType;
            case CONDITION -> ValueType.BOOL;
            default -> column.bounds().unit().type();
        };
        Expr low = formulas.check(entry.getValue(), scope, type);
        return new CheckedTable.Item(column, "", low,
                entry.getUpper() == null ? low : formulas.check(entry.getUpper(), scope, type), sources.at(entry));
    }

    /** The paper writes 0-2 for a range, which would silently be a subtraction. */
    private static boolean isDashed(CellEntry entry) {
        return entry.getValue() instanceof BinaryExpr minus && minus.getOperator().equals("-")
                && minus.getLeft() instanceof NumberExpr && minus.getRight() instanceof NumberExpr;
    }

    private CheckedTable.Item file(CellEntry entry, TableLayout.Column column) {
        if (!(entry.getValue() instanceof TextExpr path) || entry.getUpper() != null || entry.getWeight() != null) {
            throw wrong(entry, column);
        }
        Expr one = new Expr.Constant(1);
        return new CheckedTable.Item(column, sources.resolve(path, path.getValue()).toString(), one, one,
                sources.at(entry));
    }

    private CheckedTable.Item choice(CellEntry entry, TableLayout.Column column) {
        Expression weight = entry.getWeight();
        String text;
        if (entry.getUpper() != null) {
            throw wrong(entry, column);
        } else if (entry.getValue() instanceof TextExpr quoted && column.kind() == TableLayout.Kind.COLOURS
                && quoted.getValue().matches("\"#\\p{XDigit}{6}\"")) {
            text = Sources.unquote(quoted.getValue());
        } else if (entry.getValue() instanceof NameExpr name && name.getRange() == null && name.getMember() == null
                && name.getArguments().size() + (weight == null ? 0 : 1) <= 1) {
            text = name.getName();
            // A weight in parentheses reads as an argument.
            weight = name.getArguments().isEmpty() ? weight : name.getArguments().get(0);
            if (column.kind() != TableLayout.Kind.NAMES && !column.words().contains(text)) {
                throw sources.reject("wrong-cell", sources.at(name, "name"), "'" + column.name() + "' cannot be '"
                        + text + "'; " + Spelling.remedy(text, column.words(),
                                "use one of " + String.join(", ", column.words())));
            }
        } else {
            throw wrong(entry, column);
        }
        if (weight instanceof NameExpr next && column.words().contains(next.getName()) && weight == entry.getWeight()) {
            throw sources.reject("wrong-cell", sources.at(weight),
                    "put a comma between '" + text + "' and '" + next.getName() + "'");
        }
        Expr share = weight == null ? new Expr.Constant(1) : formulas.check(weight, scope, ValueType.NUMBER);
        return new CheckedTable.Item(column, text, share, share, sources.at(entry));
    }

    private Rejected wrong(EObject where, TableLayout.Column column) {
        String unit = (" " + column.bounds().unit().symbol()).stripTrailing();
        return sources.reject("wrong-cell", sources.at(where), "'" + column.name() + "' takes "
                + switch (column.kind()) {
                    case FORMULA, WHOLE, CONDITION, OF_KEY -> "one formula";
                    case RANGE, WHOLE_RANGE -> "a number or a range, as in 2" + unit + " .. 3" + unit;
                    case WORDS, NAMES ->
                            "words with optional weights, as in " + column.words().get(0) + " 2, " + column.words()
                                    .get(1);
                    case COLOURS -> "colours with optional weights, as in \"#a08060\" 2, " + column.words().get(0);
                    case FILE -> "one path in double quotes";
                });
    }
}
