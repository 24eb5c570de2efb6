package org.machinami.dsl.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.dsl.syntax.ast.PhaseDecl;
import org.machinami.dsl.syntax.ast.PropertyDecl;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.lsystem.engine.CellRules;
import org.machinami.lsystem.engine.Expr;
import org.machinami.text.Spelling;

/** Compiles one automaton with all that it inherits. A formula replaces an inherited one by name. */
final class AutomatonChecker {
    private final Sources sources;
    private final FormulaChecker formulas;
    private final Lineage lineage;

    AutomatonChecker(Sources sources, FormulaChecker formulas, Lineage lineage) {
        this.sources = sources;
        this.formulas = formulas;
        this.lineage = lineage;
    }

    CellRules compile(String name) {
        Map<String, Expr> born = new TreeMap<>();
        Map<String, Expr> yearly = new TreeMap<>();
        List<Runnable> checks = new ArrayList<>();
        for (RuleSetDecl each : lineage.generations()) {
            for (PhaseDecl phase : sources.byName(each.getPhases(), PhaseDecl::getName).values()) {
                checks.add(() -> requireKnown(phase));
                Map<String, Expr> target = phase.getName().equals(Words.PHASES.get(0)) ? born : yearly;
                sources.byName(phase.getStates(), PropertyDecl::getName).forEach((state, formula) -> checks.add(
                        () -> target.put(state, formulas.check(formula.getValue(), lineage.scope(), type(formula)))));
            }
        }
        lineage.check(checks);
        return new CellRules(name, born, yearly, Map.of());
    }

    private void requireKnown(PhaseDecl phase) {
        if (!Words.PHASES.contains(phase.getName())) {
            throw sources.reject("unknown-name", sources.at(phase, "name"), "an automaton has no part '"
                    + phase.getName() + "'; " + Spelling.remedy(phase.getName(), Words.PHASES, ""));
        }
    }

    private ValueType type(PropertyDecl state) {
        Vocabulary.Word word = Words.states().get(state.getName());
        if (word == null) {
            throw sources.reject("unknown-name", sources.at(state, "name"), "a block has no state '" + state.getName()
                    + "'; " + Spelling.remedy(state.getName(), Words.states().keySet(), ""));
        }
        return word.type();
    }
}
