package org.machinami.roads.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.model.BlockState;
import org.machinami.model.city.City;
import org.machinami.model.city.RoadClass;

/** Blocks and their automaton, in towns that can be worked out on paper. */
class BlocksTest {
    /** Three blocks of 100 m by 100 m in a row, from x = 0 to 300 m. */
    private static final String ROW = "axiom [+C -C C C -C] C [+C] C [+C] C;";

    private static List<Double> values(City city, BlockState state, int year) {
        return Shapes.standing(city).stream()
                .sorted(Comparator.comparingDouble(block -> Shapes.polygon(block).getCentroid().getX()))
                .map(block -> Math.round(state.of(block, year) * 1000) / 1000.0).toList();
    }

    @Test
    void aSplitEndsABlockAndItsPartsNameIt() {
        City city = Sketch.grow("symbol X symbol Y axiom [+C -C C Y -C] C X C;"
                + "cut: X when year == 2 -> +C; lane: Y -> +(45 deg) C", "born { development = development + 1 }", 4);
        assertEquals(List.of("b0 0..2 axiom - 20000 1", "b1 2.. cut b0 10000 2", "b2 2.. cut b0 10000 2"),
                city.getBlocks().stream().map(block -> block.getId() + " " + block.getYear() + ".."
                        + (block.getRemoved() > 4 ? "" : block.getRemoved()) + " " + block.getOrigin().getRule() + " "
                        + (block.getParent() == null ? "-" : block.getParent().getId()) + " "
                        + Math.round(Shapes.polygon(block).getArea()) + " "
                        + Math.round(BlockState.DEVELOPMENT.of(block, 4))).toList());
    }

    @Test
    void anotherCentresTownIsAHoleInTheBlockAroundIt() {
        City city = Lands.grow(Lands.of(41, (x, y) -> 0), "automaton U { } grammar G { symbol X;"
                + "link A(l: length) : access { length = l, field = 0 m } axiom X;"
                + "big: X when x < 1 m && year == 1 -> x(4: A(500 m) +);"
                + "small: X when x > 1 m && year == 2 -> x(4: A(100 m) +) }"
                + "city C { terrain given centre 0, 0 centre 200 m, 200 m roads growth(G, U, 3) }", 1).city();
        assertEquals(Set.of("240000 b0", "10000 b0"), Shapes.standing(city).stream().map(block -> Math.round(
                Shapes.polygon(block).getArea()) + " " + block.getParent().getId()).collect(Collectors.toSet()));
    }

    @Test
    void allBlocksChangeAtOnceFromLastYearsStates() {
        City city = Sketch.grow(ROW, "born { commerce = if x < 100 m then 0.8 else 0 };"
                + "yearly { commerce = mean(b.commerce for b in neighbours) }", 2);
        assertEquals(List.of(0.8, 0.0, 0.0), values(city, BlockState.COMMERCE, 0));
        assertEquals(List.of(0.0, 0.4, 0.0), values(city, BlockState.COMMERCE, 1));
        assertEquals(List.of(0.4, 0.0, 0.4), values(city, BlockState.COMMERCE, 2));
    }

    @Test
    void aBlockAtRestWakesForItsNeighbourAndForTheYear() {
        City city = Sketch.grow(ROW, "yearly { living = if x < 100 m then (if year >= 10 then 1 else 0) "
                + "else max(b.living for b in neighbours) }", 30);
        assertEquals(List.of(1.0, 0.0, 0.0), values(city, BlockState.LIVING, 10));
        assertEquals(List.of(1.0, 1.0, 1.0), values(city, BlockState.LIVING, 12));
        assertEquals(Set.of(44, 48, 52),
                city.getBlocks().stream().map(block -> block.getStates().length).collect(Collectors.toSet()));
    }

    @Test
    void aBlockKnowsItsMeasuresAndStatesStayInRange() {
        City city = Sketch.grow("axiom A(100 m) +C +C +C", "born { living = arterialFrontage / perimeter, "
                + "commerce = 7, industry = -1, development = area / 1 ha + x / 1 km }", 0);
        assertEquals(List.of(0.25, 1.0, 0.0, 1.05),
                Arrays.stream(BlockState.values()).map(state -> values(city, state, 0).get(0)).toList());
    }

    /** Developments of 1, 2 and 3 lie 255, 158 and 71 m from the row's far corner; with r_max = 200 m, T = 2.625. */
    @ParameterizedTest
    @CsvSource({"farField, 263", "nearField, 300"})
    void theDevelopmentFieldIsThePapers(String field, int hundredths) {
        City city = Lands.grow(Lands.of(41, (x, y) -> 0), "import std.growth; override fieldRadius = 200 m;"
                + "automaton U { born { development = ceil(x / 100 m) } } grammar G { link C : access { field = 0 m };"
                + "link M(l: length) : district { length = l + 1 cm, field = 0 m };" + ROW
                + "r: C when x > 299 m && y < 1 m && abs(heading) < 1 deg -> C [M(" + field + " * 100 m)] }"
                + "city C { terrain given centre 0, 0 roads growth(G, U, 1) }", 1).city();
        assertEquals("300,0>" + (300 + hundredths) + ",0", Sketch.links(city, RoadClass.DISTRICT));
    }

    @Test
    void aBoomMakesMoreFloorSpaceAndMoreRoadsThanASlump() {
        List<City> cities = Stream.of("0.5", "1", "1.5").map(economy -> Lands.grow("import std.growth;"
                + "override economy = if year > 10 then " + economy + " else 1;"
                + "city C { terrain flat(2 km) centre 0, 0 roads growth(Growth, LandUse, 60) }", 1).city()).toList();
        for (int i = 1; i < cities.size(); i++) {
            assertTrue(Shapes.standing(cities.get(i)).size() > Shapes.standing(cities.get(i - 1)).size());
            assertTrue(Collections.max(values(cities.get(i), BlockState.DEVELOPMENT, 60))
                    > Collections.max(values(cities.get(i - 1), BlockState.DEVELOPMENT, 60)));
        }
    }
}
