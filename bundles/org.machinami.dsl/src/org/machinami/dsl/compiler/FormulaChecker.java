package org.machinami.dsl.compiler;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.machinami.core.Location;
import org.machinami.core.Unit;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.dsl.syntax.ast.BinaryExpr;
import org.machinami.dsl.syntax.ast.Declaration;
import org.machinami.dsl.syntax.ast.Expression;
import org.machinami.dsl.syntax.ast.Formal;
import org.machinami.dsl.syntax.ast.IfExpr;
import org.machinami.dsl.syntax.ast.NameExpr;
import org.machinami.dsl.syntax.ast.NumberExpr;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.dsl.syntax.ast.TruthExpr;
import org.machinami.dsl.syntax.ast.UnaryExpr;
import org.machinami.lsystem.engine.Expr;
import org.machinami.registry.Absences;
import org.machinami.text.Spelling;

/** Resolves the names in a formula and checks its types and units. */
final class FormulaChecker {
    private final Sources sources;
    private final Namespace namespace;
    private final Function<Declaration, Definitions.Checked> definitions;
    private final Map<String, Vocabulary.Word> sensors = Words.sensors();
    private final Folds folds;

    FormulaChecker(Sources sources, Namespace namespace, Function<Declaration, Definitions.Checked> definitions) {
        this.sources = sources;
        this.namespace = namespace;
        this.definitions = definitions;
        folds = new Folds(sources, this);
    }

    Expr check(Expression formula, Scope scope, ValueType wanted) {
        return Operands.require(sources, formula, check(formula, scope), wanted);
    }

    Typed check(Expression formula, Scope scope) {
        if (formula instanceof NumberExpr number) {
            return number(number);
        } else if (formula instanceof TruthExpr truth) {
            return Typed.constant(truth.isValue() ? 1 : 0, ValueType.BOOL);
        } else if (formula instanceof BinaryExpr binary) {
            return operands(sources.at(binary, "operator"), List.of(binary.getLeft(), binary.getRight()), scope)
                    .binary(binary.getOperator());
        } else if (formula instanceof UnaryExpr unary) {
            return operands(sources.at(unary), List.of(unary.getOperand()), scope).unary(unary.getOperator());
        } else if (formula instanceof IfExpr choice) {
            Expr condition = check(choice.getCondition(), scope, ValueType.BOOL);
            return operands(sources.at(choice), List.of(choice.getWhenTrue(), choice.getWhenFalse()), scope)
                    .choice(condition);
        } else if (formula instanceof NameExpr name) {
            boolean ofItem = name.getMember() != null
                    || scope.items().containsKey(name.getName()) && name.getArguments().isEmpty();
            return ofItem ? folds.member(name, scope)
                    : name.getRange() == null ? name(name, scope) : folds.fold(name, scope);
        }
        throw sources.reject("wrong-type", sources.at(formula), "a formula cannot hold text; remove the quotes");
    }

    /** Checks the arguments of a function or a symbol. */
    List<Expr> arguments(EObject use, String name, List<Expression> given, List<ValueType> types, Scope scope) {
        if (given.size() != types.size()) {
            throw wrongCount(use, name, given.size(), name + (types.isEmpty() ? ""
                    : types.stream().map(ValueType::toString).collect(Collectors.joining(", ", "(", ")"))));
        }
        return IntStream.range(0, given.size()).mapToObj(i -> check(given.get(i), scope, types.get(i))).toList();
    }

    Rejected wrongCount(EObject use, String name, int given, String signature) {
        return sources.reject("wrong-arguments", sources.at(use), "'" + name + "' is given " + given
                + (given == 1 ? " argument" : " arguments") + "; write it as " + signature);
    }

    /** The declared types of formal parameters; one without a type is a plain number. */
    List<ValueType> types(List<Formal> formals) {
        sources.byName(formals, Formal::getName);
        return formals.stream().map(formal -> formal.getType() == null ? ValueType.NUMBER
                : type(formal, formal.getType())).toList();
    }

    /** Checks formals that restate those of an earlier declaration, and so may leave their types out. */
    void restate(EObject use, String name, List<Formal> formals, List<ValueType> types) {
        if (formals.size() != types.size()) {
            throw sources.reject("wrong-arguments", sources.at(use, "name"), "'" + name + "' is declared with "
                    + types.size() + (types.size() == 1 ? " parameter" : " parameters") + "; name as many here");
        }
        List<ValueType> stated = types(formals);
        for (int i = 0; i < formals.size(); i++) {
            if (formals.get(i).getType() != null && !stated.get(i).equals(types.get(i))) {
                throw sources.reject("wrong-type", sources.at(formals.get(i), "type"),
                        "this parameter is declared as " + types.get(i) + "; leave the type out");
            }
        }
    }

    ValueType type(EObject where, String name) {
        ValueType type = ValueType.named().get(name);
        if (type == null) {
            throw sources.reject("unknown-type", sources.at(where, "type"),
                    "there is no type '" + name + "'; " + Spelling.remedy(name, ValueType.named().keySet(), ""));
        }
        return type;
    }

    private Operands operands(Location location, List<Expression> written, Scope scope) {
        return new Operands(sources, location, written, written.stream().map(each -> check(each, scope)).toList());
    }

    private Typed number(NumberExpr number) {
        String symbol = number.getUnit();
        Unit unit = symbol == null ? Unit.NONE : Unit.of(symbol).orElseThrow(() -> sources.reject("unknown-unit",
                sources.at(number, "unit"), "there is no unit '" + symbol + "'; use one of " + unitList()
                        + ", or put * before a name to multiply"));
        if (number.getDigits().matches(".*[eE].*\\..*")) {
            throw sources.reject("syntax", sources.at(number), "an exponent is a whole number; write it as in 1.5e3");
        }
        double value = Double.parseDouble(number.getDigits()) * unit.factor();
        if (!Double.isFinite(value)) {
            throw sources.reject("out-of-range", sources.at(number), "this number is too large; make it smaller");
        }
        return new Typed(new Expr.Constant(value), unit.type(), value == 0 && symbol == null);
    }

    static String unitList() {
        return Unit.all().stream().map(Unit::symbol).collect(Collectors.joining(", "));
    }

    private Typed name(NameExpr use, Scope scope) {
        String name = use.getName();
        Typed local = scope.locals().get(name);
        if (local != null && use.getArguments().isEmpty()) {
            return local;
        }
        Optional<Definitions.Checked> defined = scope.members().apply(use).or(() -> declared(use));
        if (defined.isPresent()) {
            Definitions.Checked callee = defined.get();
            return new Typed(new Expr.Call(callee.definition(),
                    arguments(use, name, use.getArguments(), callee.parameters(), scope)), callee.type());
        }
        Optional<Builtin> builtin = Builtin.named(name);
        if (builtin.isPresent()) {
            if (!builtin.get().takes(use.getArguments().size())) {
                throw wrongCount(use, name, use.getArguments().size(), builtin.get().signature());
            }
            return operands(sources.at(use), use.getArguments(), scope).builtin(builtin.get());
        }
        FunctionTable.Entry function = FunctionTable.all().get(name);
        if (function != null) {
            sources.uses(function.source().plugin(), sources.at(use, "name"));
            return new Typed(new Expr.Invoke(name, function.body(), sense(use, function.word(), scope).arguments(),
                    sources.at(use)), function.word().type());
        }
        Vocabulary.Word sensor = sensors.get(name);
        if (sensor == null) {
            folds.requireNoFold(use);
            throw local != null ? wrongCount(use, name, use.getArguments().size(), name) : unknown(use, scope);
        }
        return new Typed(sense(use, sensor, scope), sensor.type());
    }

    Expr.Sense sense(NameExpr use, Vocabulary.Word word, Scope scope) {
        List<ValueType> types = word.arguments().stream().map(Vocabulary.Argument::type).toList();
        return new Expr.Sense(word.name(), arguments(use, word.name(), use.getArguments(), types, scope),
                sources.at(use));
    }

    private Optional<Definitions.Checked> declared(NameExpr use) {
        Declaration declaration = namespace.find(use, use.getName());
        if (declaration instanceof RuleSetDecl rules) {
            throw sources.reject("wrong-type", sources.at(use), "'" + use.getName() + "' is "
                    + RuleSets.withArticle(RuleSets.kind(rules))
                    + " and has no value; name a parameter or a formula");
        }
        return declaration == null ? Optional.empty() : Optional.of(definitions.apply(declaration));
    }

    private Rejected unknown(NameExpr use, Scope scope) {
        Set<String> known = new HashSet<>(scope.locals().keySet());
        known.addAll(namespace.names(use, each -> !(each instanceof RuleSetDecl)));
        known.addAll(sensors.keySet());
        known.addAll(FunctionTable.all().keySet());
        Arrays.stream(Builtin.values()).forEach(builtin -> known.add(builtin.spelling()));
        RuleSetDecl grammar = EcoreUtil2.getContainerOfType(use, RuleSetDecl.class);
        if (grammar != null) {
            namespace.lineage(grammar).forEach(each -> each.getLets().forEach(let -> known.add(let.getName())));
        }
        return sources.reject("unknown-name", sources.at(use, "name"), "nothing is called '" + use.getName() + "'; "
                + Libraries.remedy(use.getName(), Definitions::hasValue).orElseGet(() -> Absences.remedy(use.getName(),
                        known, "declare it with 'param' or 'let', or import its file")));
    }
}
