package org.machinami.roads.internal;

import java.util.stream.Collectors;

import org.machinami.model.city.City;
import org.machinami.model.city.Node;
import org.machinami.model.city.RoadClass;

/** Grows small towns on level ground, and describes them in whole metres. */
final class Sketch {
    private static final String SYMBOLS = "link A(l: length) : arterial { length = l, field = 0 m };"
            + "link C : access { length = 100 m, field = 0 m };";

    private Sketch() {
    }

    /**
     * @param members of the grammar, which has the symbols {@code A(length)} and {@code C}
     * @param automaton the members of the automaton
     */
    static City grow(String members, String automaton, int years) {
        return Lands.grow(Lands.of(41, (x, y) -> 0), "grammar G {" + SYMBOLS + members + "} automaton U {" + automaton
                + "} city C { terrain given centre 0, 0 roads growth(G, U, " + years + ") }", 1).city();
    }

    /** The links of one class. */
    static String links(City city, RoadClass roadClass) {
        return city.getLinks().stream().filter(link -> link.getRoadClass() == roadClass)
                .map(link -> at(link.getFrom()) + ">" + at(link.getTo())).collect(Collectors.joining(" "));
    }

    static String at(Node node) {
        return Math.round(node.getX()) + "," + Math.round(node.getY());
    }
}
