package org.machinami.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class GroundTest {
    private final Ground ground = new Ground(Cities.empty().getTerrain());

    @Test
    void interpolatesBetweenCellCentres() {
        assertEquals(10, ground.heightAt(15, 5));
        assertEquals((0 + 10 + 4 + 14) / 4.0, ground.heightAt(10, 10));
        assertEquals(0, ground.heightAt(-50, -50));
    }

    @Test
    void aLineThatCutsTheCornerOfAWaterCellCrossesWater() {
        assertTrue(ground.crossesWater(5, 15.2, 15, 5.2));
        assertTrue(ground.crossesWater(15, 5.2, 5, 15.2));
        assertFalse(ground.crossesWater(5, 14.8, 15, 4.8));
        assertFalse(ground.crossesWater(1, 9.9, 29, 9.9));
        assertTrue(ground.crossesWater(1, 15, 29, 15));
    }
}
