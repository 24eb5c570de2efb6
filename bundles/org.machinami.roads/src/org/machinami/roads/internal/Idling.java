package org.machinami.roads.internal;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.machinami.core.GenerationContext;
import org.machinami.core.Location;
import org.machinami.lsystem.Rule;

/** What a grammar has done since the last step in which it laid a road. */
final class Idling {
    private static final int MOST_NAMED = 8;

    private final Set<Rule> rules = new LinkedHashSet<>();
    private Set<Rule> earlier = Set.of();
    private int steps;
    private long rewritings;

    void fired(Rule rule) {
        // While roads are being laid, the hot path keeps no set.
        if (steps > 0) {
            rules.add(rule);
        }
    }

    /** @param symbols how many the step has looked at */
    void endStep(boolean hasLaid, int symbols) {
        steps = hasLaid ? 0 : steps + 1;
        rewritings = hasLaid ? 0 : rewritings + symbols;
        // Rules that have come to rest are forgotten each time that the steps have doubled.
        if (hasLaid || Integer.bitCount(steps) == 1) {
            earlier = hasLaid ? Set.of() : Set.copyOf(rules);
            rules.clear();
        }
    }

    int steps() {
        return steps;
    }

    long rewritings() {
        return rewritings;
    }

    /** Those that have fired of late, in the order of their text. */
    List<Rule> rules() {
        return Stream.concat(earlier.stream(), rules.stream()).distinct()
                .sorted(Comparator.<Rule>comparingInt(rule -> rule.position().line()).thenComparing(Rule::name))
                .toList();
    }

    void warn(int step, GenerationContext context) {
        List<Rule> restless = rules();
        String stop = "no road has been laid for " + steps + " steps, so the roads stop in step " + step + "; ";
        String remedy = ", or say how many steps are meant, as in 'steps = 500'";
        if (restless.isEmpty()) {
            context.warn("never-settles", context.location(), stop + "no rule fires either, but one that reads "
                    + "'generation' or 'random' still might. Check their conditions" + remedy);
            return;
        }
        String names = restless.stream().limit(MOST_NAMED).map(rule -> "'" + rule.name() + "'")
                .collect(Collectors.joining(", "));
        context.warn("never-settles", Location.of(restless.get(0).position()), "these rules never settle: " + names
                + ". They go on firing, but " + stop + "give them a condition" + remedy);
    }
}
