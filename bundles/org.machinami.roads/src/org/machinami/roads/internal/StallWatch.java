package org.machinami.roads.internal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.machinami.core.GenerationContext;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.lsystem.Derivation;
import org.machinami.lsystem.Rule;

/**
 * Watches a grammar that is meant to stop by itself, for rules that go on without laying a road.
 *
 * <p>A pause may be a countdown or a rare chance, so the grammar is given much work before it is stopped, with a
 * warning. Rules that go round in a circle over a large word are stopped sooner, with an error: to the last step they
 * would take the best part of an hour.
 */
final class StallWatch {
    /** Steps, and rewritings of a symbol, without a road. */
    private static final int PATIENT_STEPS = 100;
    private static final long PATIENT_REWRITINGS = 10_000_000;
    private static final int CIRCLING_STEPS = 16;
    private static final long CIRCLING_REWRITINGS = 1_000_000;
    private static final double HOPELESS_REWRITINGS = 1e9;
    private static final int MOST_NAMED = 8;
    private static final String REMEDY = "or say how many steps are meant, as in 'steps = 500'";

    /** Those that have fired since the idle steps last doubled, and those of the time before. */
    private final Set<Rule> rules = new HashSet<>();
    private Set<Rule> earlier = Set.of();
    private final Set<Integer> words = new HashSet<>();
    private boolean isCircling;
    private int steps;
    private long rewritings;
    private int symbols;

    void fired(Rule rule) {
        // While roads are being laid, the hot path keeps no set.
        if (steps > 0) {
            rules.add(rule);
        }
    }

    /** @param derivations as the step has left them */
    void endStep(boolean hasLaid, List<Derivation> derivations) {
        symbols = derivations.stream().mapToInt(Derivation::size).sum();
        steps = hasLaid ? 0 : steps + 1;
        rewritings = hasLaid ? 0 : rewritings + symbols;
        if (hasLaid || Integer.bitCount(steps) == 1) {
            earlier = hasLaid ? Set.of() : Set.copyOf(rules);
            rules.clear();
        }
        if (hasLaid) {
            words.clear();
            isCircling = false;
        } else if (!isCircling && !earlier.isEmpty() && steps >= CIRCLING_STEPS / 2 && steps <= CIRCLING_STEPS) {
            isCircling = !words.add(derivations.stream().map(Derivation::word).toList().hashCode());
        }
    }

    /** @throws InputException if the rules go round in a circle, and the steps that are left would take too long */
    boolean isStalled(int stepsLeft) {
        if (isCircling && steps >= CIRCLING_STEPS && rewritings >= CIRCLING_REWRITINGS && !restless().isEmpty()
                && (double) stepsLeft * symbols > HOPELESS_REWRITINGS) {
            throw new InputException("never-settles", Location.of(restless().get(0).position()), neverSettle()
                    + "They rewrite " + symbols + " symbols in a circle and lay no road; give them a condition, "
                    + REMEDY);
        }
        return steps >= PATIENT_STEPS && rewritings >= PATIENT_REWRITINGS;
    }

    /** Those that have fired of late, in the order of their text. */
    List<Rule> restless() {
        return Stream.concat(earlier.stream(), rules.stream()).distinct()
                .sorted(Comparator.<Rule>comparingInt(rule -> rule.position().line()).thenComparing(Rule::name))
                .toList();
    }

    private String neverSettle() {
        return restless().stream().limit(MOST_NAMED).map(rule -> "'" + rule.name() + "'")
                .collect(Collectors.joining(", ", "these rules never settle: ", ". "));
    }

    void warn(int step, GenerationContext context) {
        String stop = "no road has been laid for " + steps + " steps, so the roads stop in step " + step + "; ";
        if (restless().isEmpty()) {
            context.warn("never-settles", context.location(), stop + "no rule fires either, but one with a chance, or "
                    + "that reads 'generation' or 'random', still might. Check their conditions, " + REMEDY);
        } else {
            context.warn("never-settles", Location.of(restless().get(0).position()),
                    neverSettle() + "They go on firing, but " + stop + "give them a condition, " + REMEDY);
        }
    }
}
