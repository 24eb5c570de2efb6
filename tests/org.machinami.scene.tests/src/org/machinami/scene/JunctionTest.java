package org.machinami.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Polygon;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Precision;
import org.machinami.model.city.City;
import org.machinami.streets.Control;
import org.machinami.streets.Junction;
import org.machinami.streets.Street;
import org.machinami.streets.StreetPlan;

class JunctionTest {
    private static final double HAIR = 0.005;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("machinami.seeds", 150));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void areasAreSimpleAndMeetTheirStreetsEdgeToEdge(long seed) {
        assertSound(new StreetPlan(Towns.star(seed), 0));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void soAreThoseOfAGrownTown(long seed) {
        City city = Towns.grow("override tempo = 4;city C { terrain coast(3 km);roads growth(Growth, LandUse, "
                + "40);streets Urban }", seed);
        StreetPlan plan = new StreetPlan(city, 40);
        assertTrue(plan.junctions().size() > 50);
        assertSound(plan);
    }

    private static void assertSound(StreetPlan plan) {
        for (Junction junction : plan.junctions()) {
            assertEquals(1, junction.outlines().size());
            Polygon area = Towns.shape(junction.outlines().get(0));
            assertTrue(area.isValid(), area.toText());
            assertEquals(area.getArea(), Stream.concat(junction.asphalt().stream(), junction.pavements().stream())
                    .mapToDouble(Outline::area).sum(), 0.002 * area.getArea());
            for (Junction.Arm arm : junction.arms()) {
                Street street = arm.street();
                for (int i = 0; i <= 4; i++) {
                    Point on = arm.mouth().at(i / 4.0);
                    assertEquals(0, area.getBoundary().distance(Towns.point(on)), HAIR, area.toText());
                    assertEquals(arm.z(), junction.height(on), HAIR);
                    assertFalse(area.contains(Towns.point(street.point(street.from(arm.end(), 0.05),
                            (i - 2) * 0.49 * street.section().half()))), area.toText());
                }
            }
            long major = junction.arms().stream().filter(arm -> arm.street().section().priority() > 1.5).count();
            assertEquals(major >= 3 ? junction.arms().size() : 0, count(junction, Control.SIGNAL));
            assertEquals(major == 2 ? junction.arms().size() - 2 : 0, count(junction, Control.STOP));
        }
    }

    private static long count(Junction junction, Control control) {
        return junction.arms().stream().filter(arm -> arm.control() == control).count();
    }

    @Test
    void aSquareCrossingReachesTheCrossingsOfTheEdges() {
        Junction junction = new StreetPlan(Towns.crossing(2, 1, 2, 1), 0).junctions().get(0);
        // Half of 10 m and of 17 m, and 1.5 m to round the kerbs.
        assertEquals(List.of(6.5, 10.0, 6.5, 10.0), junction.arms().stream()
                .map(arm -> Precision.round(arm.mouth().distance(new Point(0, 0)))).toList());
        assertEquals(4, junction.pavements().size());
    }

    @ParameterizedTest
    @CsvSource({"2 2 2 1, SIGNAL SIGNAL SIGNAL SIGNAL", "3 2 2, SIGNAL SIGNAL SIGNAL",
            "2 1 2 0, PRIORITY STOP PRIORITY STOP", "2 2 1, PRIORITY PRIORITY STOP", "2 1 1 1, NONE NONE NONE NONE",
            "1 1 1, NONE NONE NONE"})
    void signalsAndStopLinesFollowThePriorityRule(String lanes, String controls) {
        for (boolean left : new boolean[] {true, false}) {
            City city = Towns.crossing(Arrays.stream(lanes.split(" ")).mapToInt(Integer::parseInt).toArray());
            city.setDriveOnLeft(left);
            List<Junction.Arm> arms = new StreetPlan(city, 0).junctions().get(0).arms();
            assertEquals(controls, arms.stream().map(arm -> arm.control().name()).collect(Collectors.joining(" ")));
            List<Shape> roads = new Scene(city, 0).land().roads();
            Plumb plumb = new Plumb(roads);
            for (Junction.Arm arm : arms) {
                // Each street runs towards the junction.
                Street street = arm.street();
                double line = street.from(1, Street.STOP_LINE - 0.2);
                assertEquals(arm.control().hasCrossing(), plumb.at(street.point(line, left ? 1.9 : -1.9)).get(0)
                        .surface() == Surface.PAINT);
                assertEquals(Surface.ASPHALT, plumb.at(street.point(line, left ? -1.9 : 1.9)).get(0).surface());
                if (street.section().pavement() > 0) {
                    double kerb = plumb.at(street.point(street.from(1, 2.1), street.section().carriageway() + 0.01))
                            .get(0).z() - arm.z();
                    assertEquals(arm.control().hasCrossing() ? 0.02 : 0.15, kerb, HAIR);
                }
            }
            assertEquals(controls.startsWith("SIGNAL") ? arms.size() : 0, roads.stream()
                    .flatMap(shape -> shape.instances().entrySet().stream()).filter(each -> each.getKey().name()
                    .equals("signal")).mapToInt(each -> each.getValue().size()).sum());
        }
    }
}
