package org.machinami.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.machinami.model.city.Building;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Mass;

class BuildingsTest {
    private static Mass mass(double u, double width, double depth, int firstFloor, int floors) {
        Mass mass = CityFactory.eINSTANCE.createMass();
        mass.setU(u);
        mass.setWidth(width);
        mass.setDepth(depth);
        mass.setFirstFloor(firstFloor);
        mass.setFloors(floors);
        return mass;
    }

    @Test
    void aTierAddsHeightAndAnAnnexAddsGround() {
        Building building = CityFactory.eINSTANCE.createBuilding();
        building.setFloorHeight(3);
        building.setHeading(Math.PI / 2);
        building.getMasses().addAll(List.of(mass(0, 10, 8, 0, 2), mass(10, 4, 5, 0, 1), mass(2, 6, 6, 2, 3)));
        building.getMasses().get(2).setRise(1.5);
        assertEquals(5, Buildings.floors(building));
        assertEquals(16.5, Buildings.height(building));
        assertEquals(2 * 80 + 20 + 3 * 36, Buildings.floorArea(building), 1e-9);
        assertEquals(100, Buildings.footprint(building).area(), 0.01);
        // Turned to the north, its depth runs west.
        assertArrayEquals(new double[] {-8, 0, 0, 14}, Buildings.footprint(building).bounds(), 0.001);
    }
}
