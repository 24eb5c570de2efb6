package org.machinami.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;

/**
 * Links in a row, from one junction or dead end to the next. A road also ends where its class, structure, width or
 * year changes.
 *
 * @param nodes in order along the road; a ring begins and ends with the same node
 * @param first the link that was laid first, which gives the road its id and origin
 */
public record Road(List<Node> nodes, Link first) {
    /** The city's standing roads, in the order of its links. */
    public static List<Road> of(City city) {
        return of(city, city.getLastYear());
    }

    /** The roads that stood in a year. */
    public static List<Road> of(City city, int year) {
        List<Link> links = city.getLinks().stream().filter(link -> History.stands(link, year)).toList();
        Map<Node, List<Link>> arms = new IdentityHashMap<>();
        for (Link link : links) {
            arms.computeIfAbsent(link.getFrom(), node -> new ArrayList<>()).add(link);
            arms.computeIfAbsent(link.getTo(), node -> new ArrayList<>()).add(link);
        }
        Set<Link> used = new HashSet<>();
        List<Road> roads = new ArrayList<>();
        for (Link link : links) {
            if (used.add(link)) {
                List<Link> chain = new ArrayList<>(List.of(link));
                List<Node> nodes = follow(link, link.getFrom(), arms, used, chain);
                Collections.reverse(nodes);
                nodes.addAll(follow(link, link.getTo(), arms, used, chain));
                roads.add(new Road(List.copyOf(nodes), Collections.min(chain, Comparator.comparingInt(Link::getStep))));
            }
        }
        return roads;
    }

    private static List<Node> follow(Link link, Node start, Map<Node, List<Link>> arms, Set<Link> used,
            List<Link> chain) {
        List<Node> nodes = new ArrayList<>(List.of(start));
        Node node = start;
        while (true) {
            List<Link> here = arms.getOrDefault(node, List.of());
            if (here.size() != 2) {
                return nodes;
            }
            Link next = here.get(used.contains(here.get(0)) ? 1 : 0);
            if (!alike(link, next) || !used.add(next)) {
                return nodes;
            }
            chain.add(next);
            node = next.getFrom() == node ? next.getTo() : next.getFrom();
            nodes.add(node);
        }
    }

    private static boolean alike(Link a, Link b) {
        return a.getRoadClass() == b.getRoadClass() && a.getStructure() == b.getStructure()
                && a.getWidth() == b.getWidth() && a.getYear() == b.getYear();
    }
}
