package org.machinami.streets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.machinami.geometry.graph.DisjointSets;

/**
 * Groups the junction areas of a street plan into what a vehicle has to cross without stopping.
 *
 * <p>The mouths of one area start as one group. A street with no room for a vehicle between its two waiting places
 * joins the groups at its ends. That can turn a junction into a dead end, which needs more room, so it is repeated
 * until no street is cramped.
 */
public final class Intersections {
    /** Metres from a mouth to where vehicles wait: with no stop line, and where they turn round. */
    private static final double CLEAR = 4.2;
    private static final double TURNING_ROOM = 8;
    private static final double SHORTEST_LANE = 7;

    private final List<Street> streets;
    private final List<Junction> junctions;
    private final Map<Mouth, Junction> junctionAt = new HashMap<>();
    private final Map<Mouth, Integer> numbers = new HashMap<>();
    private final Set<Street> inner = new HashSet<>();
    private final DisjointSets groups;
    private final int[] exits;
    private final List<Intersection> intersections = new ArrayList<>();
    private final Map<Integer, Intersection> byGroup = new HashMap<>();

    public Intersections(StreetPlan plan) {
        streets = plan.streets();
        junctions = plan.junctions();
        List<Mouth> mouths = streets.stream().flatMap(street -> Stream.of(new Mouth(street, 0), new Mouth(street, 1)))
                .toList();
        mouths.forEach(mouth -> numbers.put(mouth, numbers.size()));
        groups = new DisjointSets(mouths.size());
        for (Junction junction : junctions) {
            for (Junction.Arm arm : junction.arms()) {
                junctionAt.put(Mouth.of(arm), junction);
                groups.join(group(Mouth.of(junction.arms().get(0))), group(Mouth.of(arm)));
            }
        }
        exits = new int[mouths.size()];
        for (List<Street> cramped = cramped(mouths); !cramped.isEmpty(); cramped = cramped(mouths)) {
            inner.addAll(cramped);
            cramped.forEach(street -> groups.join(group(new Mouth(street, 0)), group(new Mouth(street, 1))));
        }
        mouths.forEach(this::enter);
    }

    private int group(Mouth mouth) {
        return groups.of(Objects.requireNonNull(numbers.get(mouth)));
    }

    private List<Street> cramped(List<Mouth> mouths) {
        Arrays.fill(exits, 0);
        mouths.stream().filter(mouth -> !isInner(mouth.street())).forEach(mouth -> exits[group(mouth)]++);
        return streets.stream().filter(street -> !isInner(street)
                && street.length() < setback(new Mouth(street, 0)) + setback(new Mouth(street, 1)) + SHORTEST_LANE)
                .toList();
    }

    private void enter(Mouth mouth) {
        Intersection own = byGroup.computeIfAbsent(group(mouth), key -> {
            intersections.add(new Intersection(intersections.size(), new ArrayList<>(), new ArrayList<>()));
            return intersections.get(intersections.size() - 1);
        });
        if (!isInner(mouth.street())) {
            own.mouths().add(mouth);
        } else if (mouth.end() == 0) {
            own.inner().add(mouth.street());
        }
    }

    public List<Street> streets() {
        return streets;
    }

    public List<Junction> junctions() {
        return junctions;
    }

    public List<Intersection> intersections() {
        return intersections;
    }

    public Intersection at(Mouth mouth) {
        return Objects.requireNonNull(byGroup.get(group(mouth)));
    }

    /** Empty at a dead end. */
    public Optional<Junction> junction(Mouth mouth) {
        return Optional.ofNullable(junctionAt.get(mouth));
    }

    public boolean isInner(Street street) {
        return inner.contains(street);
    }

    /** Metres from a mouth to where its lanes begin and end. */
    public double setback(Mouth mouth) {
        if (exits[group(mouth)] == 1) {
            return TURNING_ROOM;
        }
        return mouth.control().hasCrossing() ? Street.STOP_LINE : CLEAR;
    }
}
