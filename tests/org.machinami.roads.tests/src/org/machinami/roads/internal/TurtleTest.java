package org.machinami.roads.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.machinami.core.InputException;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;

/** Small networks that can be drawn on paper. */
class TurtleTest {
    private static final String SYMBOLS =
            "tip F : arterial  link A : arterial  link B : access { width = 4 m, field = 0 m };";

    private static City grow(String members, int steps) {
        return Lands.grow(Lands.of(21, (x, y) -> 0), "grammar G {" + SYMBOLS + members + "} city C { terrain given "
                + "centre 0, 0 roads G(steps = " + steps + ") }", 1).city();
    }

    private static String links(City city) {
        return city.getLinks().stream().map(link -> at(link.getFrom()) + ">" + at(link.getTo()))
                .collect(Collectors.joining(" "));
    }

    private static String at(Node node) {
        return Math.round(node.getX()) + "," + Math.round(node.getY());
    }

    @Test
    void plusTurnsLeftAndBracketsComeBack() {
        assertEquals("0,0>100,0 100,0>100,100 100,0>100,-100", links(grow("axiom B [+B] -B", 0)));
    }

    @Test
    void theFirstSymbolTakesOverTheRoadAndItsOriginStays() {
        City city = grow("axiom F; on: F -> B F", 1);
        assertEquals("0,0>100,0 100,0>200,0", links(city));
        assertEquals(List.of("access 4.0 axiom 0", "arterial 10.0 on 1"), city.getLinks().stream()
                .map(link -> link.getRoadClass()
                + " " + link.getWidth() + " " + link.getOrigin().getRule() + " " + link.getStep()).toList());
    }

    @Test
    void aTipInARoadFieldJoinsOrCrosses() {
        String rules = "link W(d: length) : arterial { length = d, field = 0 m }"
                + "axiom [-W(100 m) +W(260 m) +W(300 m)] F; on: F when !inField -> A F;";
        String before = "0,0>0,-100 0,-100>260,-100 260,-100>260,0 0,0>100,0 100,0>200,0 260,0>260,200 200,0>260,0";
        assertEquals(before, links(grow(rules + "join: F when inField -> A A", 9)));
        assertEquals(before + " 260,0>360,0", links(grow(rules + "cross: F when inField -> A F", 2)));
    }

    @Test
    void aRoadEndsAtTheTerrainsEdge() {
        List<Link> links = grow("axiom F; on: F -> A F", 50).getLinks();
        assertEquals(524, links.stream().mapToDouble(Lands::length).sum(), 25);
    }

    @Test
    void aLinkOfNoLengthIsBlamedOnItsSymbol() {
        String message = assertThrows(InputException.class, () -> grow("link Z : access { length = 0 } axiom Z", 0))
                .getMessage();
        assertTrue(message.startsWith("t.city:2:6: error: the length of 'Z' came out as 0 m"), message);
    }
}
