package org.machinami.lsystem.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what formulas sense, through all the named formulas that they use. */
public final class Sensing {
    private final Set<Definition> seen = new HashSet<>();
    private final List<Expr.Sense> senses = new ArrayList<>();

    private Sensing() {
    }

    public static List<Expr.Sense> of(Stream<Expr> formulas) {
        Sensing sensing = new Sensing();
        formulas.forEach(sensing::visit);
        return sensing.senses;
    }

    public static List<Expr.Sense> of(LSystem grammar) {
        return of(Stream.of(grammar.alphabet().stream().flatMap(letter -> letter.properties().values().stream()),
                formulas(grammar.axiom()), grammar.productions().stream().flatMap(Sensing::formulas))
                .flatMap(formulas -> formulas));
    }

    public static List<Expr.Sense> of(LSystem.Production rule) {
        return of(formulas(rule));
    }

    public static List<Expr.Sense> ofItems(List<LSystem.Item> items) {
        return of(formulas(items));
    }

    private static Stream<Expr> formulas(LSystem.Production rule) {
        return Stream.concat(Stream.of(rule.condition(), rule.likelihood()), formulas(rule.successor()));
    }

    private static Stream<Expr> formulas(List<LSystem.Item> items) {
        return items.stream().flatMap(item -> {
            if (item instanceof LSystem.Place place) {
                return place.arguments().stream();
            } else if (item instanceof LSystem.Turn turn) {
                return Stream.of(turn.angle());
            } else if (item instanceof LSystem.Repeat repeat) {
                return Stream.concat(Stream.of(repeat.count()), formulas(repeat.items()));
            }
            return formulas(item instanceof LSystem.Branch branch ? branch.items() : ((LSystem.Overlay) item).items());
        });
    }

    private void visit(Expr formula) {
        if (formula instanceof Expr.Apply apply) {
            apply.operands().forEach(this::visit);
        } else if (formula instanceof Expr.Invoke invoke) {
            invoke.arguments().forEach(this::visit);
        } else if (formula instanceof Expr.Choice choice) {
            List.of(choice.condition(), choice.whenTrue(), choice.whenFalse()).forEach(this::visit);
        } else if (formula instanceof Expr.Call call) {
            call.arguments().forEach(this::visit);
            if (seen.add(call.definition())) {
                visit(call.definition().body());
            }
        } else if (formula instanceof Expr.Sense sense) {
            senses.add(sense);
            sense.arguments().forEach(this::visit);
        } else if (formula instanceof Expr.Fold fold) {
            List.of(fold.from(), fold.to(), fold.body()).forEach(this::visit);
        } else if (formula instanceof Expr.Each each) {
            List.of(each.group(), each.body()).forEach(this::visit);
        }
    }
}
