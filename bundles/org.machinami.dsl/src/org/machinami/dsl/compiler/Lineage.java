package org.machinami.dsl.compiler;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.machinami.dsl.syntax.ast.LetDecl;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.lsystem.engine.Definition;
import org.machinami.text.Spelling;

/** A grammar, an automaton or a table with all that it extends, and the named formulas that they declare. */
final class Lineage {
    private final FormulaChecker formulas;
    private final List<RuleSetDecl> generations;
    private final CheckedOnce checkedLets;
    private final Map<String, LetDecl> lets = new LinkedHashMap<>();
    private final Scope scope = new Scope(Map.of(), this::member);

    Lineage(Sources sources, Namespace namespace, FormulaChecker formulas, RuleSetDecl youngest) {
        this.formulas = formulas;
        checkedLets = new CheckedOnce(sources);
        generations = namespace.lineage(youngest);
        RuleSetDecl oldest = generations.get(0);
        if (namespace.base(oldest) != null) {
            throw sources.reject("circular-grammar", sources.at(oldest, "base"),
                    "'" + oldest.getName() + "' ends up extending itself; break the circle");
        }
        if (oldest.getBase() != null) {
            String kind = RuleSets.kind(oldest);
            List<String> known = namespace.names(oldest, each -> each != oldest && RuleSets.is(each, kind));
            throw sources.reject("unknown-name", sources.at(oldest, "base"), "there is no " + RuleSets.noun(kind) + " '"
                    + oldest.getBase() + "' to extend; "
                    + Libraries.remedy(oldest.getBase(), each -> RuleSets.is(each, kind))
                            .orElseGet(() -> Spelling.remedy(oldest.getBase(), known, "import its file")));
        }
        generations.forEach(each -> lets.putAll(sources.byName(each.getLets(), LetDecl::getName)));
    }

    /** The oldest first. */
    List<RuleSetDecl> generations() {
        return generations;
    }

    Scope scope() {
        return scope;
    }

    /** Runs some checks and those of the named formulas, and reports every fault before it gives up. */
    void check(List<Runnable> checks) {
        boolean passed = true;
        for (LetDecl let : lets.values()) {
            passed &= Rejected.attempt(() -> let(let));
        }
        for (Runnable check : checks) {
            passed &= Rejected.attempt(check);
        }
        if (!passed) {
            throw new Rejected();
        }
    }

    /** A grammar sees only the names that it or its bases declare, but gets the latest formula of that name. */
    private Optional<Definitions.Checked> member(String name) {
        return Optional.ofNullable(lets.get(name)).map(this::let);
    }

    private Definitions.Checked let(LetDecl let) {
        return checkedLets.get(let, () -> {
            Typed body = formulas.check(let.getValue(), scope);
            return new Definitions.Checked(new Definition(List.of(), body.expr()), List.of(), body.type());
        });
    }
}
