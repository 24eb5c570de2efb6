package org.machinami.dsl.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EObject;
import org.machinami.core.ValueType;
import org.machinami.dsl.syntax.ast.Formal;
import org.machinami.lsystem.engine.Expr;
import org.machinami.lsystem.engine.Variable;

/**
 * The values that the names around a formula have, once the {@link Resolver} has told what a name means.
 *
 * @param locals arguments and counters, by what binds them; the value of a group's item is its number
 * @param members the formula that a name has in the rule set which is being compiled
 */
record Scope(Map<EObject, Typed> locals, Function<String, Optional<Definitions.Checked>> members) {
    static final Scope FILE = new Scope(Map.of(), name -> Optional.empty());

    Scope with(EObject binder, Variable variable, ValueType type) {
        Map<EObject, Typed> more = new HashMap<>(locals);
        more.put(binder, new Typed(new Expr.Read(variable), type));
        return new Scope(more, members);
    }

    Scope with(List<Formal> formals, List<Variable> variables, List<ValueType> types) {
        Scope scope = this;
        for (int i = 0; i < formals.size(); i++) {
            scope = scope.with(formals.get(i), variables.get(i), types.get(i));
        }
        return scope;
    }

    Typed valueOf(Meaning.Local local) {
        return Objects.requireNonNull(locals.get(local.binder()));
    }

    static List<Variable> variables(int count) {
        return IntStream.range(0, count).mapToObj(i -> new Variable()).toList();
    }
}
