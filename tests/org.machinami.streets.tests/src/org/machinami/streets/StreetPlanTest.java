package org.machinami.streets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.geometry.Point;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.CrossSection;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;

class StreetPlanTest {
    private final City city = CityFactory.eINSTANCE.createCity();
    private final Map<Point, Node> nodes = new HashMap<>();

    private Node node(double x, double y) {
        return nodes.computeIfAbsent(new Point(x, y), place -> {
            Node node = CityFactory.eINSTANCE.createNode();
            node.setX(x);
            node.setY(y);
            return node;
        });
    }

    private Link road(double x0, double y0, double x1, double y1) {
        Link link = CityFactory.eINSTANCE.createLink();
        link.setFrom(node(x0, y0));
        link.setTo(node(x1, y1));
        link.setWidth(6);
        city.getLinks().add(link);
        return link;
    }

    private Section section(double width, int lanes, double laneWidth, double pavement, double median) {
        CrossSection own = CityFactory.eINSTANCE.createCrossSection();
        own.setLanes(lanes);
        own.setLaneWidth(laneWidth);
        own.setPavement(pavement);
        own.setMedian(median);
        Link link = road(0, 0, 100, 0);
        link.setWidth(width);
        link.setSection(own);
        return Section.of(link);
    }

    @Test
    void vehiclesRunMidwayBetweenTheMarkings() {
        Section boulevard = section(20, 2, 3, 3, 2);
        assertEquals(List.of(1.0, 4.0, 7.0), Stream.of(0, 1, 2).map(count -> boulevard.laneEdge(count)).toList());
        assertEquals(List.of(5.5, 2.5), List.of(boulevard.laneMiddle(0), boulevard.laneMiddle(1)));
        assertEquals(9.25, boulevard.footway());
    }

    @Test
    void lanesThatAreTooNarrowToDriveAreOneForMarkingsAndVehiclesAlike() {
        Section narrow = section(7, 2, 1.75, 0, 0);
        assertEquals(List.of(1, 1), List.of(narrow.lanes(), narrow.drivenLanes()));
        assertEquals(List.of(3.5, 1.75), List.of(narrow.laneEdge(1), narrow.laneMiddle(0)));
    }

    /** Two side streets on opposite sides of a road, some metres apart. */
    @ParameterizedTest
    @CsvSource({"6, 1, 1", "20, 2, 1", "40, 2, 2"})
    void junctionsNearEachOtherAreOneAreaOrOneIntersection(double apart, int areas, int intersections) {
        road(-100, 0, 0, 0);
        road(0, 0, apart, 0);
        road(apart, 0, 200, 0);
        road(0, 0, 0, 100);
        road(apart, 0, apart, -100);
        StreetPlan plan = new StreetPlan(city, 0);
        assertEquals(areas, plan.junctions().size());
        assertEquals(intersections,
                new Intersections(plan).intersections().stream().filter(each -> each.mouths().size() > 1).count());
    }

    @Test
    void aGentleBendIsOneStreetAndACornerTwo() {
        road(0, 0, 100, 0);
        road(100, 0, 200, 20);
        assertEquals(1, new StreetPlan(city, 0).streets().size());
        road(200, 20, 200, 120);
        assertEquals(2, new StreetPlan(city, 0).streets().size());
    }

    @ParameterizedTest
    @CsvSource({"true, 2, 2, NONE", "true, 4, 1, NONE", "true, 3, 2, PRIORITY", "false, 3, 2, STOP",
            "false, 4, 3, SIGNAL"})
    void anArmsControlFollowsTheMajorArms(boolean isMajor, int arms, int majorArms, Control expected) {
        assertEquals(expected, Control.of(isMajor, arms, majorArms));
    }
}
