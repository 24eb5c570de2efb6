package org.machinami.buildings.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Polygon;
import org.machinami.core.Buildings;
import org.machinami.core.Location;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Segment;
import org.machinami.land.BlockFinder;
import org.machinami.land.Zoning;
import org.machinami.model.Blocks;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.ModelFormat;
import org.machinami.model.city.Block;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Lot;

/** Whole towns on a hilly coast, over the years. */
class TownTest {
    private static final int YEARS = 60;

    private static City grow(long seed, int years) {
        return Samples.run("override tempo = 2.5; city C { terrain coast(size = 1200 m, cell = 25 m);"
                + "noBuild (60 m, 60 m) (75 m, 60 m) (75 m, 75 m); roads growth(Growth, LandUse, " + years + ");"
                + "districts Mixed; buildings Japanese }", seed).city();
    }

    private static String text(City city) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFormat.write(city, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aYearOfALongRunIsTheEndOfAShortOne(long seed) throws IOException {
        City whole = ModelFormat.read(new StringReader(text(grow(seed, YEARS))));
        assertEquals(text(grow(seed, 37)), text(History.until(whole, 37)));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void inEveryYearLotsLieApartInTheirBlocksAndClearOfTheRoads(long seed) {
        City whole = grow(seed, YEARS);
        for (int year = 3; year <= YEARS; year += 19) {
            City city = History.until(whole, year);
            assertEquals(List.of(), new BuildingValidator().validate(city, Location.of("")));
            BlockFinder holders = new BlockFinder(city);
            Zoning zoning = Zoning.of(city);
            Map<Block, List<Polygon>> byBlock = new HashMap<>();
            for (Lot lot : History.standing(city.getLots(), year)) {
                Polygon shape = Samples.shape(new Outline(lot.getOutline()));
                List<Polygon> others = byBlock.computeIfAbsent(holders.of(lot), block -> new ArrayList<>());
                assertTrue(shape.isValid() && Samples.shape(new Outline(Blocks.rings(holders.of(lot))))
                        .contains(shape));
                assertTrue(others.stream().noneMatch(shape.buffer(-0.01)::intersects), lot.getId());
                assertTrue(new Outline(lot.getOutline()).sides().stream()
                        .allMatch(side -> zoning.allows(side.from(), side.to())));
                others.add(shape);
            }
        }
    }

    @Test
    void noBuildingFloatsOrIsBuriedAndGrowthMakesThemTaller() {
        City city = grow(1, YEARS);
        Ground ground = new Ground(city.getTerrain());
        assertTrue(city.getBuildings().size() > 300);
        for (Building building : city.getBuildings()) {
            for (Segment wall : Buildings.footprint(building).sides()) {
                for (int i = 0; i < 10; i++) {
                    double land = ground.heightAt(wall.at(i / 10.0).x(), wall.at(i / 10.0).y());
                    assertTrue(building.getFooting() < land && land < building.getLevel(), building.getId());
                }
            }
        }
        double growth = 0;
        for (List<Building> row : city.getBuildings().stream().collect(Collectors.groupingBy(Building::getLot))
                .values()) {
            for (int i = 1; i < row.size(); i++) {
                assertEquals(row.get(i - 1).getRemoved(), row.get(i).getYear());
                growth += Buildings.floors(row.get(i)) - Buildings.floors(row.get(i - 1));
            }
        }
        assertTrue(growth > 20, "" + growth);
    }

    @Test
    void oneRowMakesANewTypeAndMovesNoRoad() {
        String city = "city C { terrain flat(600 m) centre 0, 0 roads growth(Growth, LandUse, 50); districts Mixed;"
                + "buildings T }";
        City plain = Samples.run("buildings T extends Japanese { }" + city, 1).city();
        City more = Samples.run("buildings T extends Japanese {;| type | floors | where |;| kiosk | 1..2 | 99 | }"
                + city,
                1).city();
        assertTrue(more.getBuildings().stream().filter(building -> building.getType().equals("kiosk")).count() > 50);
        assertTrue(EcoreUtil.equals(plain.getNodes(), more.getNodes()));
    }
}
