package org.example.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.machinami.core.Location;
import org.machinami.core.Stage;
import org.machinami.model.city.City;
import org.machinami.testkit.Fixture;
import org.machinami.testkit.Trial;

/** The test kit runs the generator as the product does. */
class ShakenGridTest {
    @Test
    void itIsValidRepeatableAndCanBeCancelled() {
        Trial.of(Fixture.COAST, Stage.ROADS, "sampleGrid").assertSound();
    }

    @Test
    void threeBlocksASideMakeNine() {
        assertEquals(9, Trial.of(Fixture.FLAT, Stage.ROADS, "sampleGrid(blocks = 3)").run(1).getBlocks().size());
    }

    @Test
    void aSteepRoadIsPointedOut() {
        City city = Trial.of(Fixture.FLAT, Stage.ROADS, "sampleGrid").run(1);
        city.getNodes().get(0).setZ(100);
        assertEquals("steep-grid", new SteepRoads().validate(city, Location.of("test")).get(0).code());
    }
}
