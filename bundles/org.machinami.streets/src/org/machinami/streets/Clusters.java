package org.machinami.streets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;

/**
 * Decides where junction areas lie and how far they reach. Each arm is set back to the farthest crossing of its edges
 * with another's, as in the paper. A link that is too short for its two set-backs becomes part of one area with both
 * its nodes. A gentle bend needs no area.
 */
final class Clusters {
    /** The cosine of 25 degrees. */
    private static final double GENTLE = 0.906;
    /** Metres beyond the crossing of the edges: at a junction, where kerbs are rounded, and elsewhere. */
    private static final double KERB_ROOM = 1.5;
    private static final double MARGIN = 0.2;

    private final Map<Node, List<Stub>> stubs = new LinkedHashMap<>();
    private final Map<Node, Cluster> clusters = new HashMap<>();
    private final Set<Link> inner = new HashSet<>();

    /** The nodes of one area, and the set-back of each link that leaves it. */
    static final class Cluster {
        private final List<Node> nodes = new ArrayList<>();
        private final Map<Stub, Double> setbacks = new LinkedHashMap<>();

        List<Node> nodes() {
            return nodes;
        }
    }

    Clusters(List<Link> links) {
        for (Link link : links) {
            for (Node node : List.of(link.getFrom(), link.getTo())) {
                stubs.computeIfAbsent(node, key -> new ArrayList<>()).add(new Stub(link, node));
            }
        }
        stubs.keySet().stream().filter(node -> at(node).size() > 1 && !isGentle(at(node))).forEach(this::claim);
        settle(links);
    }

    private static boolean isGentle(List<Stub> arms) {
        return arms.size() == 2 && -arms.get(0).line().cosine(arms.get(1).line()) > GENTLE
                && Section.of(arms.get(0).link()).equals(Section.of(arms.get(1).link()));
    }

    List<Stub> at(Node node) {
        return stubs.getOrDefault(node, List.of());
    }

    /** Null at a dead end or a gentle bend. */
    @Nullable Cluster of(Node node) {
        return clusters.get(node);
    }

    boolean isInner(Link link) {
        return inner.contains(link);
    }

    /** Gives a node an area, if it has none. */
    Cluster claim(Node node) {
        Cluster cluster = clusters.get(node);
        if (cluster == null) {
            cluster = new Cluster();
            cluster.nodes.add(node);
            clusters.put(node, cluster);
            measure(cluster);
        }
        return cluster;
    }

    /** At a gentle bend, what the mitre takes. */
    double setback(Stub stub) {
        Cluster cluster = clusters.get(stub.node());
        return cluster != null ? cluster.setbacks.getOrDefault(stub, 0.0) : overlap(stub, at(stub.node()));
    }

    private static double overlap(Stub stub, List<Stub> others) {
        return others.stream().filter(other -> other.link() != stub.link()).mapToDouble(stub::overlap).max().orElse(0);
    }

    private void measure(Cluster cluster) {
        List<Stub> all = cluster.nodes.stream().flatMap(node -> at(node).stream()).toList();
        List<Stub> arms = all.stream().filter(stub -> !isInner(stub.link())).toList();
        cluster.setbacks.clear();
        arms.forEach(arm -> cluster.setbacks.put(arm, overlap(arm, all) + (all.size() > 2 * cluster.nodes.size()
                ? KERB_ROOM : MARGIN)));
    }

    /** Takes in each of some links that is too short, and then any that this makes too short. */
    void settle(Collection<Link> links) {
        Deque<Link> due = new ArrayDeque<>(links);
        while (!due.isEmpty()) {
            Link link = due.poll();
            Stub stub = new Stub(link, link.getFrom());
            if (!isInner(link) && setback(stub) + setback(stub.reversed()) + MARGIN > stub.line().length()) {
                due.addAll(absorb(link));
            }
        }
    }

    /** Makes one area of a link and those at its ends, and returns the links that leave it. */
    List<Link> absorb(Link link) {
        inner.add(link);
        Cluster kept = claim(link.getFrom());
        Cluster merged = claim(link.getTo());
        if (merged != kept) {
            kept.nodes.addAll(merged.nodes);
            merged.nodes.forEach(node -> clusters.put(node, kept));
        }
        measure(kept);
        return kept.setbacks.keySet().stream().map(Stub::link).toList();
    }
}
