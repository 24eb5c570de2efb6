package org.machinami.dsl.compiler;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EObject;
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

/** Checks the types and units of a formula, and compiles it. */
final class FormulaChecker {
    private final Sources sources;
    private final Namespace namespace;
    private final Function<Declaration, Definitions.Checked> definitions;
    private final Resolver resolver;
    private final Folds folds;

    FormulaChecker(Sources sources, Namespace namespace, Function<Declaration, Definitions.Checked> definitions) {
        this.sources = sources;
        this.namespace = namespace;
        this.definitions = definitions;
        resolver = new Resolver(sources, namespace);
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
            return name.getRange() == null ? name(name, scope) : folds.fold(name, scope);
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
        Meaning meaning = resolver.resolve(use);
        if (use.getMember() != null || meaning instanceof Meaning.Local item && item.isItem()) {
            return folds.member(use, meaning, scope);
        } else if (meaning instanceof Meaning.Local local) {
            return scope.valueOf(local);
        } else if (meaning instanceof Meaning.Member) {
            return call(use, scope.members().apply(name).orElseThrow(Rejected::new), scope);
        } else if (meaning instanceof Meaning.Global) {
            return call(use, declared(use), scope);
        } else if (meaning instanceof Meaning.BuiltinFunction function) {
            return builtin(use, function.builtin(), scope);
        } else if (meaning instanceof Meaning.PluginFunction function) {
            return invocation(use, function.function(), scope);
        } else if (meaning instanceof Meaning.Sensor sensor) {
            return new Typed(sense(use, sensor.word(), scope), sensor.word().type());
        }
        folds.requireNoFold(use);
        throw resolver.hasLocal(use) ? wrongCount(use, name, use.getArguments().size(), name) : unknown(use);
    }

    private Typed call(NameExpr use, Definitions.Checked callee, Scope scope) {
        List<Expr> arguments = arguments(use, use.getName(), use.getArguments(), callee.parameters(), scope);
        return new Typed(new Expr.Call(callee.definition(), arguments), callee.type());
    }

    private Typed builtin(NameExpr use, Builtin builtin, Scope scope) {
        if (!builtin.takes(use.getArguments().size())) {
            throw wrongCount(use, use.getName(), use.getArguments().size(), builtin.signature());
        }
        return operands(sources.at(use), use.getArguments(), scope).builtin(builtin);
    }

    private Typed invocation(NameExpr use, FunctionTable.Entry function, Scope scope) {
        sources.uses(function.source().plugin(), sources.at(use, "name"));
        List<Expr> arguments = sense(use, function.word(), scope).arguments();
        return new Typed(new Expr.Invoke(use.getName(), function.body(), arguments, sources.at(use)),
                function.word().type());
    }

    Expr.Sense sense(NameExpr use, Vocabulary.Word word, Scope scope) {
        List<ValueType> types = word.arguments().stream().map(Vocabulary.Argument::type).toList();
        return new Expr.Sense(word.name(), arguments(use, word.name(), use.getArguments(), types, scope),
                sources.at(use));
    }

    private Definitions.Checked declared(NameExpr use) {
        Declaration declaration = Objects.requireNonNull(namespace.find(use, use.getName()));
        if (declaration instanceof RuleSetDecl rules) {
            throw sources.reject("wrong-type", sources.at(use), "'" + use.getName() + "' is "
                    + RuleSets.withArticle(RuleSets.kind(rules))
                    + " and has no value; name a parameter or a formula");
        }
        return definitions.apply(declaration);
    }

    private Rejected unknown(NameExpr use) {
        String name = use.getName();
        String remedy = Libraries.remedy(name, Definitions::hasValue).orElseGet(() -> Absences.remedy(name,
                resolver.names(use), "declare it with 'param' or 'let', or import its file"));
        return sources.reject("unknown-name", sources.at(use, "name"), "nothing is called '" + name + "'; " + remedy);
    }
}
