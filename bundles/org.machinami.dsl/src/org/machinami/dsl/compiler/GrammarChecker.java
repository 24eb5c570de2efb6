package org.machinami.dsl.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.machinami.core.Location;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.dsl.syntax.ast.AxiomDecl;
import org.machinami.dsl.syntax.ast.BranchItem;
import org.machinami.dsl.syntax.ast.OverlayItem;
import org.machinami.dsl.syntax.ast.PropertyDecl;
import org.machinami.dsl.syntax.ast.RuleDecl;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.dsl.syntax.ast.SuccessorItem;
import org.machinami.dsl.syntax.ast.SymbolDecl;
import org.machinami.dsl.syntax.ast.SymbolItem;
import org.machinami.dsl.syntax.ast.TurnDecl;
import org.machinami.dsl.syntax.ast.TurnItem;
import org.machinami.lsystem.Rule;
import org.machinami.lsystem.Symbol;
import org.machinami.lsystem.engine.Expr;
import org.machinami.lsystem.engine.LSystem;
import org.machinami.lsystem.engine.Variable;
import org.machinami.text.Spelling;

/** Compiles one grammar with all that it inherits. A rule, formula or property replaces an inherited one by name. */
final class GrammarChecker {
    private final Sources sources;
    private final FormulaChecker formulas;
    private final Lineage lineage;
    private final Scope scope;
    private final Map<String, List<SymbolDecl>> symbols = new LinkedHashMap<>();
    private final Map<String, RuleDecl> rules = new LinkedHashMap<>();
    private final List<AxiomDecl> axioms = new ArrayList<>();
    private final List<TurnDecl> turns = new ArrayList<>();

    GrammarChecker(Sources sources, FormulaChecker formulas, Lineage lineage) {
        this.sources = sources;
        this.formulas = formulas;
        this.lineage = lineage;
        scope = lineage.scope();
        for (RuleSetDecl each : lineage.generations()) {
            sources.byName(each.getSymbols(), SymbolDecl::getName)
                    .forEach((name, symbol) -> symbols.computeIfAbsent(name, key -> new ArrayList<>()).add(symbol));
            rules.putAll(sources.byName(each.getRules(), RuleDecl::getName));
            axioms.addAll(sources.byName(each.getAxioms(), axiom -> "axiom").values());
            turns.addAll(sources.byName(each.getTurns(), turn -> "turn").values());
        }
    }

    LSystem compile(String name) {
        List<LSystem.Letter> alphabet = new ArrayList<>();
        List<LSystem.Production> productions = new ArrayList<>();
        List<LSystem.Item> axiom = new ArrayList<>();
        List<Runnable> checks = new ArrayList<>(List.of(this::turn, () -> axiom.addAll(axiom())));
        symbols.values().forEach(declarations -> checks.add(() -> alphabet.add(letter(declarations))));
        rules.values().forEach(rule -> checks.add(() -> productions.add(production(rule))));
        lineage.check(checks);
        return new LSystem(name, alphabet, new Rule("axiom", sources.at(last(axioms))), axiom, productions, Map.of());
    }

    private Expr turn() {
        return turns.isEmpty() ? new Expr.Constant(Math.PI / 2)
                : formulas.check(last(turns).getValue(), scope, ValueType.ANGLE);
    }

    private List<LSystem.Item> axiom() {
        if (axioms.isEmpty()) {
            throw sources.reject("missing-axiom", sources.at(last(lineage.generations()), "name"),
                    "the grammar has nothing to start from; add a line such as 'axiom F'");
        }
        return items(last(axioms).getItems(), scope);
    }

    private LSystem.Letter letter(List<SymbolDecl> declarations) {
        List<ValueType> types = formulas.types(declarations.get(0).getFormals());
        List<Variable> variables = Scope.variables(types.size());
        Map<String, Expr> properties = new TreeMap<>();
        String tag = "";
        for (SymbolDecl declaration : declarations) {
            formulas.restate(declaration, declaration.getName(), declaration.getFormals(), types);
            tag = declaration.getTag() == null ? tag : tag(declaration);
            Scope inner = scope.with(declaration.getFormals(), variables, types);
            sources.byName(declaration.getProperties(), PropertyDecl::getName).forEach((name, property) -> properties
                    .put(name, formulas.check(property.getValue(), inner, propertyType(property))));
        }
        SymbolDecl symbol = last(declarations);
        if (tag.isEmpty() != symbol.getRole().equals("symbol")) {
            throw sources.reject("wrong-class", sources.at(symbol, "name"), tag.isEmpty()
                    ? "a " + symbol.getRole() + " needs a road class; write '" + symbol.getName() + " : arterial'"
                    : "a plain symbol lays no road and has no class; declare it with 'tip' or 'link'");
        }
        return new LSystem.Letter(new Symbol(symbol.getName(), symbol.getRole(), tag, sources.at(symbol, "name")),
                variables, properties);
    }

    private String tag(SymbolDecl symbol) {
        if (!Words.classes().contains(symbol.getTag())) {
            throw sources.reject("wrong-class", sources.at(symbol, "tag"), "there is no class '" + symbol.getTag()
                    + "'; " + Spelling.remedy(symbol.getTag(), Words.classes(), "install the plugin that has it"));
        }
        return symbol.getTag();
    }

    private ValueType propertyType(PropertyDecl property) {
        Vocabulary.Word word = Words.properties().get(property.getName());
        if (word == null) {
            throw sources.reject("unknown-name", sources.at(property, "name"), "a symbol has no property '"
                    + property.getName() + "'; "
                    + Spelling.remedy(property.getName(), Words.properties().keySet(), "see the language manual"));
        }
        return word.type();
    }

    private LSystem.Production production(RuleDecl rule) {
        List<ValueType> types = parameterTypes(rule.getPredecessor(), sources.at(rule, "predecessor"));
        formulas.restate(rule, rule.getPredecessor(), rule.getFormals(), types);
        List<Variable> variables = Scope.variables(types.size());
        Scope inner = scope.with(rule.getFormals(), variables, types);
        Expr one = new Expr.Constant(1);
        return new LSystem.Production(new Rule(rule.getName(), sources.at(rule, "name")), index(rule.getPredecessor()),
                variables, rule.getCondition() == null ? one : formulas.check(rule.getCondition(), inner,
                        ValueType.BOOL),
                rule.getLikelihood() == null ? one : formulas.check(rule.getLikelihood(), inner, ValueType.NUMBER),
                rule.isChance(), items(rule.getItems(), inner));
    }

    private List<LSystem.Item> items(List<SuccessorItem> written, Scope inner) {
        List<LSystem.Item> items = new ArrayList<>();
        for (SuccessorItem item : written) {
            if (item instanceof SymbolItem use && !use.getItems().isEmpty()) {
                items.add(repeat(use, inner));
            } else if (item instanceof SymbolItem use) {
                List<ValueType> types = parameterTypes(use.getName(), sources.at(use, "name"));
                items.add(new LSystem.Place(index(use.getName()),
                        formulas.arguments(use, use.getName(), use.getArguments(), types, inner)));
            } else if (item instanceof TurnItem turn) {
                items.add(new LSystem.Turn(turn.getSide().equals("+"),
                        turn.getAngle() == null ? turn() : formulas.check(turn.getAngle(), inner, ValueType.ANGLE)));
            } else if (item instanceof BranchItem branch) {
                items.add(new LSystem.Branch(items(branch.getItems(), inner)));
            } else if (item instanceof OverlayItem overlay) {
                requireParent(overlay, items);
                items.add(new LSystem.Overlay(items(overlay.getItems(), inner)));
            }
        }
        return items;
    }

    private LSystem.Repeat repeat(SymbolItem use, Scope inner) {
        if (!use.getName().equals(Words.REPEAT)) {
            throw sources.reject("wrong-arguments", sources.at(use, "name"),
                    "a repeat is written with x, as in x(3: +B); the arguments of a symbol stand between commas");
        }
        return new LSystem.Repeat(formulas.check(use.getArguments().get(0), inner, ValueType.NUMBER),
                items(use.getItems(), inner), sources.at(use, "name"));
    }

    private void requireParent(OverlayItem overlay, List<LSystem.Item> before) {
        if (before.isEmpty() || !(last(before) instanceof LSystem.Place)) {
            throw sources.reject("missing-parent", sources.at(overlay),
                    "children need a symbol to lie on; write it right before the brace, as in A {C C}");
        }
    }

    private List<ValueType> parameterTypes(String name, Location location) {
        List<SymbolDecl> declarations = symbols.get(name);
        if (declarations == null && name.equals(Words.REPEAT)) {
            throw sources.reject("unknown-symbol", location,
                    "a repeat needs a count and what to repeat; write it as in x(3: +B)");
        }
        if (declarations == null) {
            boolean runTogether = Arrays.stream(name.split("")).allMatch(symbols::containsKey);
            String remedy = "declare it with 'tip', 'link' or 'symbol'";
            if (runTogether) {
                remedy = "put spaces between symbols: " + String.join(" ", name.split(""));
            } else if (Spelling.nearest(name, symbols.keySet()).isPresent()) {
                remedy = Spelling.remedy(name, symbols.keySet(), "");
            } else if (!symbols.isEmpty()) {
                remedy += ", or use one of " + String.join(", ", symbols.keySet());
            }
            throw sources.reject("unknown-symbol", location, "the grammar has no symbol '" + name + "'; " + remedy);
        }
        return formulas.types(declarations.get(0).getFormals());
    }

    private int index(String symbol) {
        return List.copyOf(symbols.keySet()).indexOf(symbol);
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
