package org.machinami.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.machinami.core.Decision;
import org.machinami.lsystem.Rule;
import org.machinami.lsystem.engine.Firing;

/** The firings of one stage in their order. An element's {@code firing} is a place in it. */
public final class Trace {
    /** Beyond this many, firings are only counted. */
    private static final int LIMIT = 1_000_000;

    private final List<Firing> firings = new ArrayList<>();
    private final Map<Rule, Integer> counts = new IdentityHashMap<>();
    private int count;

    /** @return its number */
    public int add(Firing firing) {
        if (count < LIMIT) {
            firings.add(firing);
        }
        firing.rivals().forEach(rival -> counts.putIfAbsent(rival, 0));
        counts.merge(firing.rule(), 1, Integer::sum);
        return count++;
    }

    /** @return its number */
    int add(Decision decision) {
        double[] weights = decision.weights();
        double sum = Arrays.stream(weights).sum();
        float[] odds = new float[weights.length];
        IntStream.range(0, odds.length).forEach(i -> odds[i] = (float) (weights[i] / sum));
        List<Object> names = List.copyOf(decision.readings().keySet());
        double[] values = decision.readings().values().stream().mapToDouble(Double::doubleValue).toArray();
        return add(new Firing(decision.rule(), Firing.NONE, 0, decision.subject(), decision.rivals(), odds, names,
                values));
    }

    public List<Firing> firings() {
        return Collections.unmodifiableList(firings);
    }

    /** How often each rule fired. */
    public Map<Rule, Integer> counts() {
        return Collections.unmodifiableMap(counts);
    }

    /** A firing and those that led to it, back to the axiom. */
    public List<Firing> chain(int number) {
        List<Firing> chain = new ArrayList<>();
        for (int each = number; each >= 0 && each < firings.size(); each = firings.get(each).parent()) {
            chain.add(firings.get(each));
        }
        return chain;
    }
}
