package org.machinami.dsl.compiler;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Parameter;
import org.machinami.dsl.syntax.ast.Declaration;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.registry.DeclaredStage;

/** Grammars, automata and tables are named, extended and hold formulas alike. This tells them apart. */
public final class RuleSets {
    public static final String GRAMMAR = "grammar";
    public static final String AUTOMATON = "automaton";

    private RuleSets() {
    }

    /** The word that declares it: for a table, its stage. */
    public static String kind(RuleSetDecl rules) {
        if (rules.getStage() != null) {
            return rules.getStage();
        }
        return rules.isAutomaton() ? AUTOMATON : GRAMMAR;
    }

    /** The kind that a generator's parameter takes; empty if it takes no rule set. */
    public static String kind(Parameter<?> parameter, DeclaredStage stage) {
        return switch (parameter.kind()) {
            case GRAMMAR -> GRAMMAR;
            case AUTOMATON -> AUTOMATON;
            case TABLE -> stage.id();
            default -> "";
        };
    }

    public static boolean is(@Nullable Declaration declaration, String kind) {
        return declaration instanceof RuleSetDecl rules && kind(rules).equals(kind);
    }

    /** For messages, without an article. */
    static String noun(String kind) {
        return kind.equals(GRAMMAR) || kind.equals(AUTOMATON) ? kind : kind + " table";
    }

    static String withArticle(String kind) {
        return (kind.equals(AUTOMATON) ? "an " : "a ") + noun(kind);
    }
}
