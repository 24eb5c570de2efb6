package org.machinami.streets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

import org.machinami.core.Workers;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;

/** The roads of a year, divided into junction areas and the streets between them, with the control of each arm. */
public final class StreetPlan {
    private final Clusters clusters;
    private final List<Link> links;
    private final double threshold;
    private final Map<Street, List<Stub>> streets = new LinkedHashMap<>();
    private final Map<Clusters.Cluster, List<Junction.Arm>> arms = new LinkedHashMap<>();
    private final List<Junction> junctions;

    public StreetPlan(City city, int year) {
        links = History.standing(city.getLinks(), year);
        threshold = city.getSignalPriority();
        clusters = new Clusters(links);
        for (List<Link> cramped = draw(); !cramped.isEmpty(); cramped = draw()) {
            cramped.forEach(link -> clusters.settle(clusters.absorb(link)));
        }
        junctions = Workers.map(List.copyOf(arms.entrySet()),
                each -> JunctionShape.of(clusters, each.getKey(), each.getValue()));
    }

    public List<Street> streets() {
        return List.copyOf(streets.keySet());
    }

    public List<Junction> junctions() {
        return junctions;
    }

    /** @return the links that have to join a junction first: those of streets with no room for their crossings */
    private List<Link> draw() {
        streets.clear();
        arms.clear();
        Set<Link> used = new HashSet<>();
        List<Link> cramped = new ArrayList<>();
        for (Link link : links) {
            for (Node node : List.of(link.getFrom(), link.getTo())) {
                Clusters.Cluster cluster = clusters.of(node);
                if (cluster != null) {
                    arms.putIfAbsent(cluster, new ArrayList<>());
                }
                if (isEnd(node) && !clusters.isInner(link) && !used.contains(link)) {
                    trace(new Stub(link, node), used);
                }
            }
        }
        // A ring of gentle bends has no end until one of its links is made an area.
        links.stream().filter(link -> !used.contains(link) && !clusters.isInner(link)).limit(1).forEach(cramped::add);
        arms.values().forEach(this::control);
        streets.forEach((street, chain) -> {
            if (!street.isLongEnough()) {
                chain.forEach(stub -> cramped.add(stub.link()));
            }
        });
        return cramped;
    }

    private boolean isEnd(Node node) {
        return clusters.of(node) != null || clusters.at(node).size() == 1;
    }

    private void trace(Stub first, Set<Link> used) {
        List<Stub> chain = new ArrayList<>(List.of(first));
        for (Stub last = first; !isEnd(last.far()); chain.add(last)) {
            List<Stub> onward = clusters.at(last.far());
            last = onward.get(onward.get(0).link() == last.link() ? 1 : 0);
        }
        chain.forEach(stub -> used.add(stub.link()));
        Street street = new Street(chain, clusters);
        streets.put(street, chain);
        for (int end = 0; end < 2; end++) {
            Clusters.Cluster cluster = clusters.of(end == 0 ? first.node() : chain.get(chain.size() - 1).far());
            if (cluster != null) {
                arms.computeIfAbsent(cluster, key -> new ArrayList<>()).add(Junction.Arm.of(street, end));
            }
        }
    }

    private void control(List<Junction.Arm> own) {
        Predicate<Junction.Arm> isMajor = arm -> arm.street().section().priority() > threshold;
        long major = own.stream().filter(isMajor).count();
        own.forEach(arm -> arm.street().setControl(arm.end(), Control.of(isMajor.test(arm), own.size(), major)));
    }
}
