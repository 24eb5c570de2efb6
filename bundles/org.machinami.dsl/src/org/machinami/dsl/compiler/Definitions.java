package org.machinami.dsl.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.dsl.syntax.ast.Declaration;
import org.machinami.dsl.syntax.ast.Expression;
import org.machinami.dsl.syntax.ast.FnDecl;
import org.machinami.dsl.syntax.ast.Formal;
import org.machinami.dsl.syntax.ast.LayerDecl;
import org.machinami.dsl.syntax.ast.LetDecl;
import org.machinami.dsl.syntax.ast.OverrideDecl;
import org.machinami.dsl.syntax.ast.ParamDecl;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.lsystem.engine.Definition;
import org.machinami.lsystem.engine.Expr;
import org.machinami.lsystem.engine.Variable;
import org.machinami.text.Spelling;

/** The top-level parameters, formulas and functions, checked, with their overrides in force. */
final class Definitions {
    private final Sources sources;
    private final Namespace namespace;
    private final Map<Declaration, OverrideDecl> overrides = new HashMap<>();
    /** As declared. These fix the types, so that a wrong override is blamed and not the library that it upsets. */
    private final CheckedOnce declared;
    private final FormulaChecker declaredFormulas;
    private final CheckedOnce effective;
    private final FormulaChecker formulas;

    /** A definition with the types of its parameters and its value. */
    record Checked(Definition definition, List<ValueType> parameters, ValueType type) {
    }

    Definitions(Sources sources, Namespace namespace) {
        this.sources = sources;
        this.namespace = namespace;
        declared = new CheckedOnce(sources);
        effective = new CheckedOnce(sources);
        declaredFormulas = new FormulaChecker(sources, namespace, this::asDeclared);
        formulas = new FormulaChecker(sources, namespace, this::get);
        // Imported files come first, so the importer's override has the last word.
        for (OverrideDecl override : all(OverrideDecl.class)) {
            Rejected.attempt(() -> {
                Declaration target = target(override);
                overridden(override, asDeclared(target), declaredFormulas);
                overrides.put(target, override);
            });
        }
        for (Declaration declaration : all(Declaration.class)) {
            if (hasValue(declaration)) {
                Rejected.attempt(() -> get(declaration));
            }
        }
    }

    /** The top-level declarations of one kind in all files. */
    <T> List<T> all(Class<T> kind) {
        List<T> found = new ArrayList<>();
        sources.files().forEach(file -> file.ast().getDeclarations().stream().filter(kind::isInstance)
                .forEach(each -> found.add(kind.cast(each))));
        return found;
    }

    FormulaChecker formulas() {
        return formulas;
    }

    Checked get(Declaration declaration) {
        Checked original = asDeclared(declaration);
        OverrideDecl override = overrides.get(declaration);
        return override == null ? effective.get(declaration, () -> check(declaration, formulas))
                : effective.get(override, () -> overridden(override, original, formulas));
    }

    /** The formula that gives a declaration its value. */
    Expression valueOf(Declaration declaration) {
        OverrideDecl override = overrides.get(declaration);
        return override == null ? body(declaration) : override.getValue();
    }

    private Checked asDeclared(Declaration declaration) {
        return declared.get(declaration, () -> check(declaration, declaredFormulas));
    }

    private Checked check(Declaration declaration, FormulaChecker checker) {
        if (declaration instanceof LayerDecl layer) {
            return new Checked(new Definition(List.of(), new Expr.Sense(Vocabulary.LAYER_PREFIX + layer.getName(),
                    List.of(), sources.at(layer, "name"))), List.of(), ValueType.NUMBER);
        }
        List<Formal> formals = declaration instanceof FnDecl function ? function.getFormals() : List.of();
        List<ValueType> types = checker.types(formals);
        List<Variable> variables = Scope.variables(formals.size());
        Typed body = checker.check(body(declaration), Scope.FILE.with(formals, variables, types));
        ValueType type = declaration instanceof ParamDecl param ? parameterType(param, body, checker) : body.type();
        return new Checked(new Definition(variables, Operands.require(sources, body(declaration), body, type)), types,
                type);
    }

    private static ValueType parameterType(ParamDecl param, Typed body, FormulaChecker checker) {
        if (param.getType() != null) {
            return param.getType().equals(RuleParameter.WHOLE) ? ValueType.NUMBER
                    : checker.type(param, param.getType());
        }
        return body.isZero() && param.getMax() != null ? checker.check(param.getMax(), Scope.FILE).type() : body.type();
    }

    private Checked overridden(OverrideDecl override, Checked original, FormulaChecker checker) {
        checker.restate(override, override.getName(), override.getFormals(), original.parameters());
        List<Variable> variables = Scope.variables(original.parameters().size());
        Scope scope = Scope.FILE.with(override.getFormals(), variables, original.parameters());
        return new Checked(new Definition(variables, checker.check(override.getValue(), scope, original.type())),
                original.parameters(), original.type());
    }

    private Declaration target(OverrideDecl override) {
        Declaration target = namespace.find(override, override.getName());
        if (target instanceof RuleSetDecl rules) {
            throw sources.reject("wrong-type", sources.at(override, "name"), RuleSets.withArticle(RuleSets.kind(rules))
                    + " cannot be overridden; write '" + RuleSets.kind(rules) + " Mine extends " + override.getName()
                    + "' and restate what is to change");
        }
        if (target == null) {
            throw sources.reject("unknown-name", sources.at(override, "name"), "no import declares '"
                    + override.getName() + "'; " + Libraries.remedy(override.getName(), Definitions::hasValue)
                            .orElseGet(() -> Spelling.remedy(override.getName(),
                                    namespace.names(override, Definitions::hasValue),
                                    "declare it with 'param' or 'let'")));
        }
        return target;
    }

    static boolean hasValue(Declaration declaration) {
        return declaration instanceof ParamDecl || declaration instanceof LetDecl || declaration instanceof FnDecl
                || declaration instanceof LayerDecl;
    }

    private static Expression body(Declaration declaration) {
        if (declaration instanceof ParamDecl param) {
            return param.getValue();
        }
        return declaration instanceof LetDecl let ? let.getValue() : ((FnDecl) declaration).getValue();
    }
}
