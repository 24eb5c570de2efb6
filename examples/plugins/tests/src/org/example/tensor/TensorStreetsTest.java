package org.example.tensor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.machinami.core.Stage;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.city.Centre;
import org.machinami.testkit.Fixture;
import org.machinami.testkit.Trial;

/** The field's two basic patterns, and the test kit's checks. */
class TensorStreetsTest {
    private static Stream<Segment> streets(String call) {
        return Trial.of(Fixture.FLAT, Stage.ROADS, call).run(1).getLinks().stream()
                .map(link -> new Segment(new Point(link.getFrom().getX(), link.getFrom().getY()),
                        new Point(link.getTo().getX(), link.getTo().getY())))
                .filter(line -> line.length() > 10);
    }

    /** The mean of the degrees by which some angles miss a multiple of 90. */
    private static double skew(DoubleStream radians) {
        return radians.map(angle -> Math.abs(Math.IEEEremainder(Math.toDegrees(angle), 90))).average().orElseThrow();
    }

    @Test
    void itIsValidRepeatableAndCanBeCancelled() {
        Trial.of(Fixture.COAST, Stage.ROADS, "tensor").assertSound();
    }

    @Test
    void aGridFieldGivesAGridAtItsHeading() {
        assertEquals(0, skew(streets("tensor(reach = 0, heading = 30 deg)")
                .mapToDouble(line -> line.heading() - Math.toRadians(30))), 1);
    }

    @Test
    void aRadialFieldGivesRingsAndSpokes() {
        Centre centre = Trial.of(Fixture.FLAT, Stage.TERRAIN, "flat(size = 1 km)").run(1).getCentres().get(0);
        assertEquals(0,
                skew(streets("tensor(reach = 5 km, radius = 400 m)")
                        .mapToDouble(line -> line.heading()
                                - new Segment(new Point(centre.getX(), centre.getY()), line.at(0.5)).heading())),
                6);
    }

    @Test
    void theFunctionWorksInAFormula() {
        String rules = "city C { terrain flat(size = 10 km * basisWeight(5 m, 5 m), cell = 10 m) }";
        assertEquals(368, Trial.of(Stage.TERRAIN, rules).run(1).getTerrain().getColumns());
    }
}
