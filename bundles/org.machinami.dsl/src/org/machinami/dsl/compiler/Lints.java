package org.machinami.dsl.compiler;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.EcoreUtil2;
import org.machinami.core.Diagnostic;
import org.machinami.core.Location;
import org.machinami.core.Unit;
import org.machinami.dsl.syntax.ast.Expression;
import org.machinami.dsl.syntax.ast.NameExpr;
import org.machinami.dsl.syntax.ast.RuleDecl;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.lsystem.RuleException;
import org.machinami.lsystem.engine.Expr;
import org.machinami.lsystem.engine.FormulaCompiler;
import org.machinami.lsystem.engine.LSystem;

/** Finds the rules and symbols of a user's grammar that are legal, but cannot be what was meant. */
final class Lints {
    private final Sources sources;
    private final LSystem grammar;
    private final List<RuleSetDecl> lineage;
    private final RuleSetDecl own;

    /** @param lineage the oldest first */
    Lints(Sources sources, LSystem grammar, List<RuleSetDecl> lineage) {
        this.sources = sources;
        this.grammar = grammar;
        this.lineage = lineage;
        own = lineage.get(lineage.size() - 1);
    }

    /** With the parameters as the files give them. Empty if it senses anything or has no value. */
    static Optional<Double> constant(Expr formula) {
        try {
            FormulaCompiler compiler = new FormulaCompiler(Map.of(), Map.of(), name -> null, "");
            return Optional.of(compiler.compile(formula)).filter(FormulaCompiler::isConstant)
                    .map(DoubleSupplier::getAsDouble);
        } catch (RuleException senses) {
            return Optional.empty();
        }
    }

    static boolean isLiteral(@Nullable Expression formula) {
        return formula == null || EcoreUtil2.eAllOfType(formula, NameExpr.class).isEmpty();
    }

    /** @param isBase whether another grammar extends it, which may use what this one does not */
    void run(boolean isBase) {
        Set<Integer> reached = reached();
        for (RuleDecl rule : own.getRules()) {
            grammar.productions().stream().filter(each -> each.rule().name().equals(rule.getName()))
                    .forEach(production -> check(rule, production, isBase
                    || reached.contains(production.predecessor())));
        }
        Set<Integer> placed = Stream.concat(placed(grammar.axiom()), grammar.productions().stream()
                .flatMap(rule -> Stream.concat(Stream.of(rule.predecessor()), placed(rule.successor()))))
                .collect(Collectors.toSet());
        List<String> names = grammar.alphabet().stream().map(letter -> letter.symbol().name()).toList();
        own.getSymbols().stream().filter(symbol -> !isBase && !placed.contains(names.indexOf(symbol.getName())))
                .forEach(symbol -> warn("unused-symbol", sources.at(symbol, "name"), "no rule and no axiom uses '"
                + symbol.getName() + "'; use it or remove it"));
    }

    private void check(RuleDecl rule, LSystem.Production production, boolean isReached) {
        double likelihood = constant(production.likelihood()).orElse(Double.NaN);
        Location place = sources.at(rule, "likelihood");
        double chances = grammar.productions().stream().filter(rival -> rival.predecessor() == production.predecessor()
                && rival.isChance() && (rival == production || always(rival)))
                .mapToDouble(rival -> constant(rival.likelihood()).orElse(0.0)).sum();
        // To restate a rule with a weight of 0 is the way to switch it off.
        boolean restated = lineage.stream().anyMatch(base -> base != own && base.getRules().stream()
                .anyMatch(other -> other.getName().equals(rule.getName())));
        if (likelihood < 0) {
            sources.reject("negative-weight", place, "the " + (rule.isChance() ? "chance" : "weight") + " of '"
                    + rule.getName() + "' is " + Unit.NONE.format(likelihood) + "; keep it at 0 or above");
        } else if (rule.isChance() && likelihood > 0 && chances > 1 + 1e-9) {
            warn("chance-over-1", place, likelihood > 1 ? "a chance of " + Unit.NONE.format(likelihood)
                    + " is more than certain; keep it at 1 or below, or make it a weight"
                    : "the chances of the rules for '" + rule.getPredecessor() + "' add up to "
                    + Unit.NONE.format(chances) + ", so all are scaled down; lower them, or make them weights");
        } else if (!restated) {
            String reason = "";
            if (!isReached) {
                reason = "nothing leads from the axiom to '" + rule.getPredecessor() + "'";
            } else if (isLiteral(rule.getCondition()) && constant(production.condition()).orElse(1.0) == 0) {
                reason = "its condition is never true";
            } else if (isLiteral(rule.getLikelihood()) && likelihood == 0) {
                reason = rule.isChance() ? "its chance is 0" : "its weight is 0";
            } else if (!rule.isChance() && chances >= 1) {
                reason = "the rules with a chance leave nothing for it";
            }
            if (!reason.isEmpty()) {
                warn("never-fires", sources.at(rule, "name"), "the rule '" + rule.getName()
                        + "' can never fire, because " + reason + "; correct or remove it");
            }
        }
    }

    private static boolean always(LSystem.Production rule) {
        return constant(rule.condition()).orElse(0.0) != 0;
    }

    private void warn(String code, Location location, String message) {
        sources.report(Diagnostic.warning(code, location, message));
    }

    private Set<Integer> reached() {
        Set<Integer> reached = new HashSet<>(placed(grammar.axiom()).toList());
        for (boolean grew = true; grew;) {
            grew = reached.addAll(grammar.productions().stream().filter(rule -> reached.contains(rule.predecessor()))
                    .flatMap(rule -> placed(rule.successor())).toList());
        }
        return reached;
    }

    private static Stream<Integer> placed(List<LSystem.Item> items) {
        return items.stream().flatMap(
                item -> item instanceof LSystem.Place place ? Stream.of(place.letter()) : placed(within(item)));
    }

    private static List<LSystem.Item> within(LSystem.Item item) {
        if (item instanceof LSystem.Branch branch) {
            return branch.items();
        } else if (item instanceof LSystem.Overlay overlay) {
            return overlay.items();
        }
        return item instanceof LSystem.Repeat repeat ? repeat.items() : List.of();
    }
}
