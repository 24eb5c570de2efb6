package org.machinami.roads.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

import org.junit.jupiter.api.Test;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Structure;

/** One route from 0, 0 to the east, over terrains that leave it one sensible choice. */
class RouteTest {
    private static final DoubleBinaryOperator RIVER = (x, y) -> x >= 300 && x <= 400 ? Double.NaN : 2;
    private static final DoubleBinaryOperator RIDGE = (x, y) -> Math.max(0, 120 - 0.6 * Math.abs(x - 400));

    private static City route(DoubleBinaryOperator land, String limits) {
        return Lands.grow(Lands.of(41, land),
                "import std.arterials; grammar G { route R : arterial { goal = x >= 800 m, "
                + "cost = roadCost, budget = 90 km } axiom R } city C { terrain given centre 0, 0 roads G(" + limits
                        + ") }", 1).city();
    }

    private static double length(List<Link> links) {
        return links.stream().mapToDouble(Lands::length).sum();
    }

    @Test
    void runsStraightOverLevelGround() {
        assertEquals(800, length(route((x, y) -> 0, "").getLinks()), 0.01);
    }

    @Test
    void bridgesARiverWithinTheSpanLimit() {
        assertEquals(200, length(Lands.built(route(RIVER, ""), Structure.BRIDGE)), 0.01);
        assertEquals(List.of(), route(RIVER, "maxBridge = 150 m").getLinks());
    }

    @Test
    void takesANearFordRatherThanABridge() {
        City city = route((x, y) -> y == 200 ? 2 : RIVER.applyAsDouble(x, y), "");
        assertEquals(List.of(), Lands.built(city, Structure.BRIDGE));
        assertTrue(city.getNodes().stream().anyMatch(node -> node.getX() >= 800));
    }

    @Test
    void tunnelsThroughARidge() {
        assertEquals(400, length(Lands.built(route(RIDGE, ""), Structure.TUNNEL)), 0.01);
        assertEquals(List.of(), route(RIDGE, "maxTunnel = 0 m").getLinks());
    }

    @Test
    void climbsASteepSlopeAtASlantWithinTheGradeLimit() {
        City city = route((x, y) -> 0.22 * Math.max(0, x), "maxTunnel = 0 m, maxBridge = 0 m");
        assertTrue(length(city.getLinks()) > 170 / 0.12, "too short to keep the grade");
        city.getLinks().forEach(link -> assertTrue(Math.abs(link.getTo().getZ() - link.getFrom()
                .getZ()) <= 0.12 * Lands.length(link)));
    }
}
