package org.machinami.dsl.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.land.FirstStates;
import org.machinami.lsystem.RuleException;
import org.machinami.lsystem.engine.BoundFormulas;
import org.machinami.lsystem.engine.Definition;
import org.machinami.lsystem.engine.Expr;

/**
 * The functions of {@code std.blocks}, with the overrides of some rule file.
 *
 * @param functions one for each state of a block
 */
public record FirstStateRules(List<Definition> functions, Map<Definition, Double> settings) implements FirstStates {
    static final String LIBRARY = "std.blocks";
    static final List<String> NAMES = List.of("firstLiving", "firstCommerce", "firstIndustry", "firstFloorSpace");

    /** The library as it is. Few runs need it, so it is compiled when it is first asked. */
    public enum Standard implements FirstStates {
        RULES;

        private @Nullable FirstStates compiled;

        @Override
        public synchronized float[] at(double remoteness) {
            FirstStates known = compiled;
            if (known == null) {
                known = new Program(Path.of("blocks.city"), "import " + LIBRARY).firstStates(Map.of());
                compiled = known;
            }
            return known.at(remoteness);
        }
    }

    @Override
    public float[] at(double remoteness) {
        BoundFormulas bound = new BoundFormulas(settings, name -> null,
                "has no value here; the first states of a block depend on its remoteness alone");
        bound.moveTo(Double.hashCode(remoteness));
        float[] states = new float[functions.size()];
        try {
            for (int state = 0; state < states.length; state++) {
                Expr call = new Expr.Call(functions.get(state), List.of(new Expr.Constant(remoteness)));
                states[state] = (float) bound.compile(call).getAsDouble();
            }
        } catch (RuleException e) {
            throw new InputException("rule-failed", Location.of(e.position()), String.valueOf(e.getMessage()));
        }
        return states;
    }
}
