package org.machinami.roads.internal;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

import org.machinami.core.GenerationContext;
import org.machinami.core.Location;
import org.machinami.core.Vocabulary;
import org.machinami.lsystem.Rule;
import org.machinami.lsystem.Sensor;

/** Tells why roads have stopped early. Rules that have laid all that they asked for are finished, however small. */
final class EarlyStop {
    /** Metres of road in all, below which the user is told that growth failed. */
    private static final double STUB_LENGTH = 1000;
    private static final Set<String> OF_THE_LAND = Set.of("ground", "water", "hillside", "uphill", "edgeDistance");

    private final GrowingNetwork network;
    private final Map<Refusal, Integer> counts = new EnumMap<>(Refusal.class);
    private final Map<Refusal, Rule> firstRules = new EnumMap<>(Refusal.class);
    private boolean hasOutgrown;
    private boolean hasSensedLand;

    EarlyStop(GrowingNetwork network) {
        this.network = network;
    }

    /** @param refusal is worked out only while it may matter */
    void refused(Rule rule, Supplier<Refusal> refusal) {
        // A branch may yet be taken back, so the roads are given a margin.
        hasOutgrown = hasOutgrown || network.length() > 2 * STUB_LENGTH;
        if (!hasOutgrown) {
            Refusal reason = refusal.get();
            counts.merge(reason, 1, Integer::sum);
            firstRules.putIfAbsent(reason, rule);
        }
    }

    void beginStep() {
        hasSensedLand = false;
    }

    /** The sensor, made to note that it was read if it is one by which the land can stop a rule. */
    Sensor watched(String name, Sensor sensor) {
        if (!OF_THE_LAND.contains(name) && !name.startsWith(Vocabulary.LAYER_PREFIX)) {
            return sensor;
        }
        return arguments -> {
            hasSensedLand = true;
            return sensor.read(arguments);
        };
    }

    /** After a step in which no rule could fire. */
    void report(GenerationContext context) {
        double length = network.length();
        if (length >= STUB_LENGTH) {
            return;
        }
        String stop = "the roads stopped after " + Math.round(length) + " m, because ";
        List<Refusal> reasons = counts.keySet().stream()
                .sorted(Comparator.comparingInt(reason -> -counts.getOrDefault(reason, 0))).toList();
        if (!reasons.isEmpty()) {
            Rule rule = Objects.requireNonNull(firstRules.get(reasons.get(0)));
            boolean isInLibrary = !rule.position().file().equals(context.location().file());
            context.warn("died-out", isInLibrary ? context.location() : Location.of(rule.position()),
                    stop + reasons.stream().map(this::described).collect(Collectors.joining(", and ")) + "; "
                            + reasons.get(0).remedy());
        } else if (hasSensedLand) {
            context.warn("died-out", context.location(), stop + "the rules sense the land, and none can fire on it "
                    + "there; move the centre away from water and slopes, or ease their conditions");
        } else if (length == 0) {
            context.warn("died-out", context.location(),
                    stop + "neither the axiom nor a rule that fired has a tip, a link or a route; add one, or "
                            + "check the conditions of the rules that have one");
        }
    }

    private String described(Refusal reason) {
        int count = counts.getOrDefault(reason, 0);
        String rule = Objects.requireNonNull(firstRules.get(reason)).name();
        return (count == 1 ? "a link of '" + rule + "' " : count + " links, the first of '" + rule + "', ")
                + reason.cause();
    }
}
