package org.machinami.lsystem.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;

import org.machinami.lsystem.Automaton;
import org.machinami.lsystem.Senses;

/**
 * An automaton as data.
 *
 * @param born the formulas of a new cell's states, by name
 * @param yearly the formulas of their next values
 * @param settings the user's values for parameters
 */
public record CellRules(String name, Map<String, Expr> born, Map<String, Expr> yearly, Map<Definition, Double> settings)
        implements Automaton {
    public CellRules with(Map<Definition, Double> newSettings) {
        return new CellRules(name, born, yearly, Map.copyOf(newSettings));
    }

    @Override
    public Transition bind(Senses senses) {
        return new Bound(senses);
    }

    /** The formulas, compiled. */
    private final class Bound implements Transition {
        private final BoundFormulas formulas;
        private final Map<String, DoubleSupplier> first = new HashMap<>();
        private final Map<String, DoubleSupplier> next = new HashMap<>();

        Bound(Senses senses) {
            formulas = new BoundFormulas(settings, senses,
                    "cannot be sensed from a block, so the automaton '" + name + "' cannot use it; leave it out");
            born.forEach((state, formula) -> first.put(state, formulas.compile(formula)));
            yearly.forEach((state, formula) -> next.put(state, formulas.compile(formula)));
        }

        @Override
        public void moveTo(long seed) {
            formulas.moveTo(seed);
        }

        @Override
        public double born(String state, double otherwise) {
            DoubleSupplier formula = first.get(state);
            return formula == null ? otherwise : formula.getAsDouble();
        }

        @Override
        public double yearly(String state, double otherwise) {
            DoubleSupplier formula = next.get(state);
            return formula == null ? otherwise : formula.getAsDouble();
        }

        @Override
        public boolean hasDrawn() {
            return formulas.hasDrawn();
        }
    }
}
