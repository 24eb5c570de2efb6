package org.machinami.dsl.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.machinami.core.ValueType;
import org.machinami.dsl.syntax.ast.Formal;
import org.machinami.dsl.syntax.ast.NameExpr;
import org.machinami.lsystem.engine.Expr;
import org.machinami.lsystem.engine.Variable;

/**
 * What a formula can name besides the file's declarations.
 *
 * @param locals arguments and counters
 * @param items the blocks that folds over groups name
 * @param members finds a formula of the enclosing grammar
 */
record Scope(Map<String, Typed> locals, Map<String, Variable> items,
        Function<NameExpr, Optional<Definitions.Checked>> members) {
    static final Scope FILE = new Scope(Map.of(), Map.of(), name -> Optional.empty());

    Scope with(String name, Variable variable, ValueType type) {
        Map<String, Typed> more = new HashMap<>(locals);
        more.put(name, new Typed(new Expr.Read(variable), type));
        Map<String, Variable> unhidden = new HashMap<>(items);
        unhidden.remove(name);
        return new Scope(more, unhidden, members);
    }

    Scope withItem(String name, Variable variable) {
        Map<String, Variable> more = new HashMap<>(items);
        more.put(name, variable);
        return new Scope(locals, more, members);
    }

    Scope with(List<Formal> formals, List<Variable> variables, List<ValueType> types) {
        Scope scope = this;
        for (int i = 0; i < formals.size(); i++) {
            scope = scope.with(formals.get(i).getName(), variables.get(i), types.get(i));
        }
        return scope;
    }

    static List<Variable> variables(int count) {
        return IntStream.range(0, count).mapToObj(i -> new Variable()).toList();
    }
}
