package org.machinami.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.machinami.model.city.City;
import org.machinami.model.city.Node;
import org.machinami.model.city.RoadClass;

class RoadTest {
    private static List<String> roads(City city) {
        return Road.of(city).stream()
                .map(road -> road.nodes().stream().map(Node::getId).collect(Collectors.joining(" "))).toList();
    }

    @Test
    void runsFromJunctionToJunction() {
        assertEquals(List.of("n0 n1 n2", "n2 n3", "n2 n4 n5"), roads(Cities.withLinks(1, 2, 1, 0, 2, 3, 2, 4, 5, 4)));
    }

    @Test
    void aRingIsOneClosedRoad() {
        assertEquals(List.of("n1 n2 n0 n1"), roads(Cities.withLinks(0, 1, 1, 2, 2, 0)));
    }

    @Test
    void endsWhereTheClassChanges() {
        City city = Cities.withLinks(0, 1, 1, 2, 2, 3);
        city.getLinks().get(2).setRoadClass(RoadClass.ACCESS);
        assertEquals(List.of("n0 n1 n2", "n2 n3"), roads(city));
    }

    @Test
    void isNamedAfterItsOldestLinkAndLeavesRemovedLinksOut() {
        City city = Cities.withLinks(0, 1, 1, 2, 1, 3);
        city.getLinks().get(0).setStep(5);
        city.getLinks().get(2).setRemoved(0);
        assertEquals(List.of("n0 n1 n2"), roads(city));
        assertEquals("l1", Road.of(city).get(0).first().getId());
    }
}
