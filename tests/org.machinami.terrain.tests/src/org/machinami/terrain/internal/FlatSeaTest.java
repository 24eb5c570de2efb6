package org.machinami.terrain.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;

import org.junit.jupiter.api.Test;
import org.machinami.core.io.ElevationGrid;
import org.machinami.model.Ground;

class FlatSeaTest {
    @Test
    void theSeaIsWaterAndANoisyPlainIsLand() {
        Random random = new Random(3);
        ElevationGrid grid = Grids.plain(60, 50, (column, row) -> column < 20 ? 0 : random.nextInt(-1, 7));
        Ground ground = Grids.ground(grid);
        for (int i = 0; i < 60 * 60; i++) {
            int column = i % 60;
            assertTrue(column < 20 ? ground.isWater(column, i / 60) && ground.height(column, i / 60) == 0
                    : column < 23 || !ground.isWater(column, i / 60));
        }
        assertTrue(Trial.run("file", 1, Map.of("grid", grid, "sea", false)).getTerrain().getWater().isEmpty());
    }

    @Test
    void aTerraceAtZeroBesideLowerGroundIsLand() {
        assertFalse(Grids.ground(Grids.plain(60, 50, (column, row) -> column / 20 - 1)).isWater(30, 30));
    }

    @Test
    void aLevelFieldInlandIsLand() {
        assertFalse(Grids.ground(Grids.plain(60, 50, (column, row) -> column / 20 == 1 && row / 20 == 1 ? 0 : 2))
                .isWater(30, 30));
    }

    @Test
    void aLevelBasinBelowZeroIsSeaUnlessADykeClosesIt() {
        assertTrue(basin(-1).isWater(30, 30));
        assertEquals(0, basin(-1).height(30, 30));
        assertFalse(basin(2).isWater(30, 30));
        assertEquals(-4, basin(2).height(30, 30));
    }

    private static Ground basin(double sill) {
        return Trial.ground("file", 1, Map.of("seaLevel", -10.0, "grid", Grids.plain(60, 50,
                (column, row) -> column < 20 ? 0 : row / 12 != 2 || column > 45 ? 3 : column == 20 ? sill : -4)));
    }
}
