package org.machinami.terrain.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.core.Georeferencing;
import org.machinami.core.io.ElevationGrid;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.model.Ground;
import org.machinami.model.city.City;

class FileTerrainTest {
    private static final String FRAMES = """
            +proj=longlat +datum=WGS84                                           | 7.4     | 43.8     | 0.0003
            +proj=longlat +datum=WGS84                                           | 15      | -69      | 0.0005
            +proj=merc +a=6378137 +b=6378137 +nadgrids=@null +units=m            | 1.5e7   | 4.1e6    | 38
            +proj=utm +zone=10 +datum=WGS84 +units=us-ft                         | 1200000 | 17600000 | 100
            +proj=stere +lat_0=90 +lat_ts=90 +lon_0=-45 +datum=WGS84 +units=m    | 2000000 | -2100000 | 30
            +proj=utm +zone=54 +datum=WGS84 +units=m                             | 400000  | 3900000  | 22
            """;

    @Test
    void aFileInTheWorkingCellPassesThroughCellForCell() {
        Random random = new Random(1);
        ElevationGrid grid = Grids.placed(Grids.UTM, 400_012.3, 3_900_045.6, 21, 50,
                (column, row) -> random.nextInt(3) == 0 ? Double.NaN : random.nextDouble(-5, 900));
        City city = Trial.run("file", 1, Map.of("grid", grid, "credit", "Survey"));
        Ground ground = new Ground(city.getTerrain());
        for (int i = 0; i < grid.heights().length; i++) {
            float height = grid.heights()[i];
            assertEquals(Float.isNaN(height), ground.isWater(i % 21, 20 - i / 21));
            assertTrue(Float.isNaN(height) || height == ground.height(i % 21, 20 - i / 21));
            assertTrue(Double.isFinite(ground.height(i % 21, i / 21)));
        }
        assertEquals(-525, ground.west());
        assertEquals(525, ground.north());
        assertEquals(Grids.UTM, city.getGeoreference().getProjection());
        assertEquals(400_537.3, city.getGeoreference().getEasting(), 1e-6);
        assertEquals("Survey", city.getTerrain().getCredit());
    }

    @Test
    void aFinerFileIsAveraged() {
        City city = Trial.run("file", 1, Map.of("grid", Grids.plain(8, 25, (column, row) -> 1 + column * column)));
        assertEquals((5 + 10) / 2.0, new Ground(city.getTerrain()).height(1, 0));
        assertNull(city.getGeoreference());
    }

    @Test
    void aCoarserFileIsInterpolatedWithoutRinging() {
        assertEquals(37.5, Grids.ground(Grids.plain(8, 100, (column, row) -> 10 + 10 * column)).height(6, 3), 1e-4);
        Ground cliff = Grids.ground(Grids.plain(8, 200, (column, row) -> column < 4 ? 5 : 105));
        IntStream.range(0, 32).forEach(column -> assertEquals(55, cliff.height(column, 9), 50));
    }

    @ParameterizedTest
    @ValueSource(doubles = {7, 30, 90})
    void missingDataNeverEntersAHeight(double cell) {
        Ground ground = Grids.ground(Grids.plain(60, cell, (column, row) -> column + row < 45 ? Double.NaN : 200));
        for (int i = 0; i < ground.columns() * ground.rows(); i++) {
            assertEquals(200, ground.height(i % ground.columns(), i / ground.columns()), 1e-3);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = FRAMES)
    void everyCellLiesWhereTheFileHasItInTrueMetres(String crs, double west, double north, double cell) {
        ElevationGrid grid = Grids.placed(crs, west, north, 100, cell, (column, row) -> 100 + column + 2 * row);
        City city = Trial.run("file", 1, Map.of("grid", grid));
        Ground ground = new Ground(city.getTerrain());
        Projection local = Georeferencing.of(city);
        Projection file = new Projection(crs, 0, 0);
        for (int i = 0; i < ground.columns() * ground.rows(); i++) {
            int column = i % ground.columns();
            int row = i / ground.columns();
            Point at = inFile(grid, file, local.toLonLat(ground.x(column), ground.y(row)));
            assertTrue(at.x() > 0 && at.x() < 100 && at.y() > 0 && at.y() < 100);
            assertEquals(98.5 + at.x() + 2 * at.y(), ground.height(column, row), 0.3);
        }
        assertEquals(1000 / 111_200.0, local.toLonLat(0, 1000).y() - local.toLonLat(0, 0).y(), 6e-5);
        assertTrue(ground.columns() * ground.rows() > 1500);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = FRAMES)
    void openWaterNeverBecomesLand(String crs, double west, double north, double cell) {
        Random random = new Random(2);
        ElevationGrid grid = Grids.placed(crs, west, north, 60, cell,
                (column, row) -> random.nextInt(5) < 2 ? Double.NaN : 30);
        Projection file = new Projection(crs, 0, 0);
        for (double working : new double[] {15, 50, 110}) {
            City city = Trial.run("file", 1, Map.of("grid", grid, "cell", working));
            Ground ground = new Ground(city.getTerrain());
            Projection local = Georeferencing.of(city);
            for (int i = 0; i < 3000; i++) {
                double x = random.nextDouble(ground.west(), ground.east());
                double y = random.nextDouble(ground.south(), ground.north());
                Point at = inFile(grid, file, local.toLonLat(x, y));
                assertTrue(ground.isWaterAt(x, y) || IntStream.range(0, 4).anyMatch(k -> !Float.isNaN(
                        grid.heights()[nearest(at.y(), k / 2) * 60 + nearest(at.x(), k % 2)])));
            }
        }
    }

    @Test
    void aNarrowRiverTakesOneCellAndFallsWithItsValley() {
        Ground ground = Grids.ground(Grids.plain(200, 10,
                (column, row) -> column == 101 || column == 102 ? Double.NaN : 300 - 0.1 * row));
        for (int row = 0; row < 40; row++) {
            assertTrue(ground.isWater(20, row) && !ground.isWater(19, row) && !ground.isWater(21, row));
            assertEquals(ground.height(19, row) - 0.5, ground.height(20, row), 0.51);
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 0", "350, 350"})
    void broadWaterIsLevelUnderItsCliffs(double lowestShore, double level) {
        // Such a shore looks like the edge of a survey.
        Ground ground = Trial.ground("file", 1, Map.of("voids", "water", "grid",
                Grids.plain(40, 50, (column, row) -> column < 20 ? Double.NaN : lowestShore + 3 * row)));
        IntStream.range(0, 20 * 40).forEach(i -> assertEquals(level, ground.height(i % 20, i / 20)));
    }

    @Test
    void aSquareIsCutAroundAPlace() {
        ElevationGrid grid = Grids.placed(Grids.DEGREES, 7, 44, 100, 0.01, (column, row) -> 10);
        City city = Trial.run("file", 1, Map.of("grid", grid, "size", 2000.0, "around", "7.2, 43.7"));
        assertEquals(40 * 40, city.getTerrain().getHeights().length);
        assertEquals(0, Georeferencing.of(city).fromLonLat(7.2, 43.7).distance(new Point(0, 0)), 50);
        assertEquals("terrain-around", Trial.fault("file", Map.of("grid", grid, "around", "43.7,7.2")));
        assertEquals("terrain-around", Trial.fault("file", Map.of("grid", grid, "around", "Nice")));
    }

    @Test
    void filesThatGiveNoTerrainAreRefused() {
        assertEquals("terrain-too-small", fault(Grids.plain(10, 5, (column, row) -> 1)));
        assertEquals("terrain-too-large", fault(Grids.plain(10, 20_000, (column, row) -> 1)));
        assertEquals("terrain-no-land", fault(Grids.plain(10, 50, (column, row) -> Double.NaN)));
        assertEquals("terrain-no-land", fault(Grids.plain(10, 50, (column, row) -> 0)));
        assertEquals("terrain-crs", fault(Grids.placed("+proj=none", 0, 0, 10, 50, (column, row) -> 1)));
        assertEquals("terrain-crs", fault(Grids.placed(Grids.DEGREES, 4e5, 4e6, 10, 50, (column, row) -> 1)));
    }

    private static String fault(ElevationGrid grid) {
        return Trial.fault("file", Map.of("grid", grid));
    }

    private static int nearest(double position, int side) {
        return (int) Math.max(0, Math.min(59, Math.floor(position - 0.5 + side)));
    }

    /** In cells from the file's north-west corner. */
    private static Point inFile(ElevationGrid grid, Projection file, Point lonLat) {
        Point point = file.fromLonLat(lonLat.x(), lonLat.y());
        return new Point((point.x() - grid.west()) / grid.cellWidth(), (grid.north() - point.y()) / grid.cellHeight());
    }
}
