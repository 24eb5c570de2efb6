package org.machinami.dsl.compiler;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.dsl.syntax.ast.Expression;
import org.machinami.dsl.syntax.ast.ForRange;
import org.machinami.dsl.syntax.ast.NameExpr;
import org.machinami.lsystem.Senses;
import org.machinami.lsystem.engine.Aggregate;
import org.machinami.lsystem.engine.Expr;
import org.machinami.lsystem.engine.Variable;
import org.machinami.text.Spelling;

/** Checks formulas that run over a range or a group, as in {@code max(b.area for b in neighbours)}. */
final class Folds {
    private static final List<String> NAMES = Arrays.stream(Aggregate.values())
            .map(each -> each.name().toLowerCase(Locale.ROOT)).toList();

    private final Sources sources;
    private final FormulaChecker formulas;
    private final Map<String, Vocabulary.Word> groups = Words.groups();
    private final Map<String, Vocabulary.Word> members = Words.members();

    Folds(Sources sources, FormulaChecker formulas) {
        this.sources = sources;
        this.formulas = formulas;
    }

    Typed fold(NameExpr use, Scope scope) {
        if (!NAMES.contains(use.getName())) {
            throw sources.reject("unknown-name", sources.at(use, "name"), "'" + use.getName()
                    + "' cannot run over a range; " + Spelling.remedy(use.getName(), NAMES, ""));
        }
        Aggregate aggregate = Aggregate.values()[NAMES.indexOf(use.getName())];
        ForRange range = use.getRange();
        Variable counter = new Variable();
        Expr.Sense group = range.getTo() == null ? group(range.getFrom(), scope) : null;
        Expression written = use.getArguments().get(0);
        Typed body = formulas.check(written, scope.with(range, counter, ValueType.NUMBER));
        boolean logical = aggregate == Aggregate.ANY || aggregate == Aggregate.ALL || aggregate == Aggregate.COUNT;
        ValueType quantity = body.type().isTruth() ? ValueType.NUMBER : body.type();
        Operands.require(sources, written, body, logical ? ValueType.BOOL : quantity);
        Expr fold = group != null ? new Expr.Each(aggregate, counter, group, body.expr(), sources.at(use))
                : new Expr.Fold(aggregate, counter, formulas.check(range.getFrom(), scope, ValueType.NUMBER),
                        formulas.check(range.getTo(), scope, ValueType.NUMBER), body.expr(), sources.at(use));
        return new Typed(fold, aggregate == Aggregate.COUNT ? ValueType.NUMBER : body.type());
    }

    private Expr.Sense group(Expression written, Scope scope) {
        if (written instanceof NameExpr use && use.getRange() == null && use.getMember() == null) {
            Vocabulary.Word group = groups.get(use.getName());
            if (group != null) {
                return formulas.sense(use, group, scope);
            }
        }
        throw sources.reject("unknown-name", sources.at(written), "this is neither a range such as 1 .. 4 nor a group; "
                + Spelling.remedy(written instanceof NameExpr use ? use.getName() : "", groups.keySet(), ""));
    }

    /** A value of a group's item, such as {@code b.area}. */
    Typed member(NameExpr use, Meaning meaning, Scope scope) {
        if (!(meaning instanceof Meaning.Local item && item.isItem())) {
            throw sources.reject("wrong-type", sources.at(use, "name"), "'" + use.getName() + "' is no block, so it "
                    + "has no '" + use.getMember() + "'; take one from a group, as in max(b.area for b in neighbours)");
        }
        Vocabulary.Word member = use.getMember() == null ? null : members.get(use.getMember());
        if (member == null) {
            throw use.getMember() == null
                    ? sources.reject("wrong-type", sources.at(use), "'" + use.getName()
                            + "' is a block; name one of its values, as in " + use.getName() + ".area")
                    : sources.reject("unknown-name", sources.at(use, "member"), "a block has no '" + use.getMember()
                            + "'; " + Spelling.remedy(use.getMember(), members.keySet(),
                                    "it has " + String.join(", ", members.keySet())));
        }
        return new Typed(new Expr.Sense(Senses.MEMBER_PREFIX + member.name(), List.of(scope.valueOf(item).expr()),
                sources.at(use)), member.type());
    }

    /** Rejects a group that is used as a value, and a fold that runs over nothing. */
    void requireNoFold(NameExpr use) {
        if (NAMES.contains(use.getName())) {
            throw sources.reject("wrong-arguments", sources.at(use, "name"), "'" + use.getName()
                    + "' runs over a range "
                    + "or a group; write it as in " + use.getName() + "(... for b in neighbours)");
        }
        if (groups.containsKey(use.getName())) {
            throw sources.reject("wrong-type", sources.at(use, "name"), "'" + use.getName() + "' is a group of blocks; "
                    + "run over it, as in count(true for b in " + use.getName() + ")");
        }
    }
}
