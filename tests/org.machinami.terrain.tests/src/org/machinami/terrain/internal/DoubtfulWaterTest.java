package org.machinami.terrain.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.machinami.core.io.ElevationGrid;
import org.machinami.model.Ground;

/** Nodata that is no water, and heights that are no land. */
class DoubtfulWaterTest {
    private static final double NODATA = Double.NaN;

    private static Trial run(ElevationGrid grid, String voids) {
        return Trial.of("file", 1, Map.of("grid", grid, "voids", voids));
    }

    /** Hills that fall to the sea in the east, and whose survey ends in the south. */
    private static ElevationGrid cutOffHills() {
        return Grids.plain(200, 20, (column, row) -> column > 140 + 6 * StrictMath.sin(row / 5.0) || row > 150 ? NODATA
                : 1 + 2 * Math.max(0, 134 - column));
    }

    @Test
    void aGapInHillsIsNamedAndStaysWaterUnlessAsked() {
        Trial trial = run(cutOffHills(), "auto");
        assertEquals(1, trial.warnings().size());
        assertTrue(trial.warnings().get(0).matches("terrain-gap: .* km2 in the south.*voids = \"gaps\".*"),
                trial.warnings().toString());
        assertTrue(trial.ground().isWater(10, 5));
    }

    @Test
    void fillingGapsLeavesTheSeaThatTheyOpenInto() {
        Trial trial = run(cutOffHills(), "gaps");
        assertEquals(List.of(), trial.warnings());
        assertFalse(trial.ground().isWater(10, 5));
        assertEquals(trial.ground().height(10, 25), trial.ground().height(10, 5), 20);
        assertTrue(trial.ground().isWater(75, 50));
    }

    @Test
    void aRuledGapInAPlainIsFoundButALakeBehindADamIsNot() {
        ElevationGrid gap = Grids.plain(200, 20,
                (column, row) -> row < 40 && column > 50 && column < 150 ? NODATA : 30 + 0.1 * column);
        assertEquals(1, run(gap, "auto").warnings().size());
        assertFalse(run(gap, "gaps").ground().isWater(40, 75));
        ElevationGrid lake = Grids.plain(200, 20,
                (column, row) -> row < 100 && StrictMath.hypot(column - 100, row - 100) < 50 ? NODATA : 300);
        assertEquals(List.of(), run(lake, "auto").warnings());
    }

    @Test
    void aRiverThatFallsWithItsValleyIsNoGap() {
        ElevationGrid river = Grids.plain(300, 20, (column, row) -> {
            double aside = Math.abs(column - 150 - 15 * StrictMath.sin(row / 12.0));
            return aside < 6 ? NODATA : 100 - 0.15 * row + 0.2 * aside;
        });
        assertEquals(List.of(), run(river, "auto").warnings());
    }

    @Test
    void nodataWithoutBanksIsAGap() {
        ElevationGrid clipped = Grids.plain(150, 10,
                (column, row) -> StrictMath.hypot(column - 75, row - 75) > 70 ? NODATA : 100 + 0.2 * column);
        ElevationGrid seam = Grids.plain(150, 20, (column, row) -> column / 3 == 25 ? NODATA : 100 + 0.1 * column);
        for (ElevationGrid grid : List.of(clipped, seam)) {
            assertTrue(run(grid, "auto").warnings().get(0).startsWith("terrain-gap"));
            assertTrue(run(grid, "gaps").city().getTerrain().getWater().isEmpty());
        }
    }

    @Test
    void zerosUnderACliffAllRoundMayBeNoData() {
        Trial trial = run(Grids.plain(100, 20, (column, row) -> column < 30 ? 0 : 100 + column), "auto");
        assertTrue(trial.warnings().get(0).contains("--read nodata=0"), trial.warnings().toString());
    }

    private static ElevationGrid houses(double cell) {
        int side = (int) (400 / cell);
        return Grids.plain(side, cell,
                (column, row) -> (column * cell + 10) % 40 < 15 && (row * cell + 10) % 40 < 15 ? NODATA
                : 20 + 0.02 * row * cell);
    }

    @Test
    void holesUnderHousesAreFilledInALaserSurvey() {
        Trial trial = run(houses(1), "auto");
        assertTrue(trial.city().getTerrain().getWater().isEmpty());
        assertTrue(trial.warnings().get(0).startsWith("terrain-holes: 121 small holes"), trial.warnings().toString());
    }

    @Test
    void inACoarserSurveyTheyStayWaterWithAWarning() {
        ElevationGrid grid = Grids.plain(200, 5,
                (column, row) -> column < 100 && column % 8 < 3 && row % 8 < 3 ? NODATA : 20);
        Trial trial = run(grid, "auto");
        assertFalse(trial.city().getTerrain().getWater().isEmpty());
        assertTrue(trial.warnings().get(0).contains("count as water"), trial.warnings().toString());
        assertTrue(run(grid, "gaps").city().getTerrain().getWater().isEmpty());
    }

    @Test
    void aPondInAHollowStaysWater() {
        Trial trial = run(Grids.plain(400, 1, (column, row) -> {
            double shore = StrictMath.hypot(column - 200, row - 200) - 50;
            return shore < 0 ? NODATA : 20 + Math.min(2, 0.3 * shore);
        }), "auto");
        assertEquals(List.of(), trial.warnings());
        assertTrue(trial.ground().isWaterAt(1, 1));
    }

    @Test
    void groundBelowTheSeaLevelIsWaterAtThatLevel() {
        Grids.Heights shelf = (column, row) -> column - 19.5;
        assertTrue(run(Grids.plain(40, 50, shelf), "auto").warnings().get(0).startsWith("below-sea-level: 45 %"));
        Ground ground = Trial.ground("file", 1, Map.of("grid", Grids.plain(40, 50, shelf), "seaLevel", 2.0));
        assertTrue(ground.isWater(21, 5) && !ground.isWater(23, 5));
        assertEquals(2, ground.height(3, 5));
        assertEquals("terrain-no-land",
                Trial.fault("file", Map.of("grid", Grids.plain(40, 50, shelf), "seaLevel", 99.0)));
    }
}
