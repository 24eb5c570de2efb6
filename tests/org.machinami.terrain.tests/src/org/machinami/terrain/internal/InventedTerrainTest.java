package org.machinami.terrain.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.model.Ground;
import org.machinami.model.city.City;
import org.machinami.model.city.Terrain;

class InventedTerrainTest {
    private static final int SEEDS = 6;

    @Test
    void flatLandIsCentredOnTheOrigin() {
        City city = Trial.run("flat", 1, Map.of("size", 1000.0, "cell", 25.0));
        assertArrayEquals(new float[40 * 40], city.getTerrain().getHeights());
        assertEquals(-500, city.getTerrain().getWest());
        assertTrue(city.getTerrain().getWater().isEmpty());
        assertEquals("terrain-too-large", Trial.fault("flat", Map.of("cell", 1.0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"coast", "valley", "island"})
    void everySeedHasHillsWaterAndRoomForATown(String id) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Terrain terrain = Trial.run(id, seed, Map.of()).getTerrain();
            Ground ground = new Ground(terrain);
            BitSet gentle = new BitSet();
            IntStream.range(0, 200 * 200).filter(i -> isGentle(ground, i % 200, i / 200)).forEach(gentle::set);
            int largest = new Neighbours(200, 200).patches(gentle).stream().mapToInt(patch -> patch.length).max()
                    .orElseThrow();
            assertTrue(largest * 50 * 50 > 4e6, "seed " + seed + " has " + largest + " gentle cells in one piece");
            double[] heights = IntStream.range(0, 200 * 200).mapToDouble(i -> terrain.getHeights()[i]).sorted()
                    .toArray();
            assertEquals(450, heights[heights.length - 1] - heights[0], 60);
            assertFalse(terrain.getWater().isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"coast", "valley", "island"})
    void theSeedDecidesTheLandAndTheCellOnlyItsDetail(String id) {
        Map<String, Object> small = Map.of("size", 3000.0);
        float[] heights = Trial.run(id, 7, small).getTerrain().getHeights();
        assertArrayEquals(heights, Trial.run(id, 7, small).getTerrain().getHeights());
        assertFalse(Arrays.equals(heights, Trial.run(id, 8, small).getTerrain().getHeights()));
        Ground fine = Trial.ground(id, 7, Map.of("size", 3000.0, "cell", 10.0));
        for (int i = 0; i < heights.length; i++) {
            assertEquals(heights[i], fine.height(i % 60 * 5 + 2, i / 60 * 5 + 2), 15);
        }
    }

    @Test
    void theSeaSurroundsAnIsland() {
        for (int seed = 0; seed < 3 * SEEDS; seed++) {
            Ground ground = Trial.ground("island", seed, Map.of("size", 4000.0, "plain", seed % 2 == 0 ? 0.2 : 0.9));
            for (int i = 0; i < 80; i++) {
                assertTrue(ground.isWater(i, 0) && ground.isWater(i, 79) && ground.isWater(0, i)
                        && ground.isWater(79, i), "seed " + seed);
            }
        }
    }

    @Test
    void theRiverPartsTheValleyUnlessItIsLeftOut() {
        for (int seed = 0; seed < SEEDS; seed++) {
            BitSet land = Trial.run("valley", seed, Map.of("size", 5000.0, "river", 10.0)).getTerrain().getWater();
            land.flip(0, 100 * 100);
            assertEquals(2, new Neighbours(100, 100).patches(land).stream().filter(bank -> bank.length > 1000).count());
        }
        assertTrue(Trial.run("valley", 1, Map.of("size", 5000.0, "river", 0.0)).getTerrain().getWater().isEmpty());
    }

    private static boolean isGentle(Ground ground, int column, int row) {
        double east = ground.height(column + 1, row) - ground.height(column - 1, row);
        double north = ground.height(column, row + 1) - ground.height(column, row - 1);
        return !ground.isWater(column, row) && StrictMath.hypot(east, north) / (2 * ground.cellSize()) < 0.05;
    }
}
