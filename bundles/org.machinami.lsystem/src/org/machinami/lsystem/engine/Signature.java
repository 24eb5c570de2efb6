package org.machinami.lsystem.engine;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Spells a formula out, with the user's settings in place of parameters. */
final class Signature {
    private final Map<Definition, Double> settings;
    private final Map<Object, Integer> seen = new IdentityHashMap<>();

    private Signature(Map<Definition, Double> settings) {
        this.settings = settings;
    }

    static String of(Expr formula, Map<Definition, Double> settings) {
        return new Signature(settings).spell(formula);
    }

    private String spell(Expr formula) {
        if (formula instanceof Expr.Apply apply) {
            return apply.operator() + spell(apply.operands());
        } else if (formula instanceof Expr.Invoke invoke) {
            return invoke.name() + spell(invoke.arguments());
        } else if (formula instanceof Expr.Choice choice) {
            return "?" + spell(List.of(choice.condition(), choice.whenTrue(), choice.whenFalse()));
        } else if (formula instanceof Expr.Call call) {
            Definition callee = call.definition();
            String body = "";
            if (!seen.containsKey(callee)) {
                body = settings.containsKey(callee) ? "=" + settings.get(callee)
                        : callee.parameters().stream().map(this::name).toList() + spell(callee.body());
            }
            return "{" + body + name(callee) + "}" + spell(call.arguments());
        } else if (formula instanceof Expr.Sense sense) {
            return "'" + sense.sensor() + spell(sense.arguments());
        } else if (formula instanceof Expr.Fold fold) {
            return fold.aggregate() + name(fold.counter()) + spell(List.of(fold.from(), fold.to(), fold.body()));
        } else if (formula instanceof Expr.Each each) {
            return each.aggregate() + name(each.item()) + spell(List.of(each.group(), each.body()));
        }
        return formula instanceof Expr.Read read ? name(read.variable()) : formula.toString();
    }

    private String spell(List<Expr> formulas) {
        return formulas.stream().map(this::spell).collect(Collectors.joining(",", "(", ")"));
    }

    private String name(Object part) {
        seen.putIfAbsent(part, seen.size());
        return "#" + seen.get(part);
    }
}
