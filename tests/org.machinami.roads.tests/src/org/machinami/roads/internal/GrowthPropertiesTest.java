package org.machinami.roads.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.machinami.model.History;
import org.machinami.model.ModelFormat;
import org.machinami.model.Neighbourhood;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Terrain;

/** What holds for any rule set: the library's, and seeded random ones. */
class GrowthPropertiesTest {
    private static final int YEARS = 24;
    private static final String LIBRARY = "import std.growth; override tempo = 6; override economy = 1 + sin(year * 20 "
            + "deg) / 2; city C { terrain given; centre 0, 0; centre -400 m, 400 m; roads growth(Growth, LandUse, "
            + "YEARS) }";

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("machinami.seeds", 25));
    }

    private static City grow(long seed, int years) {
        RandomRules rules = new RandomRules(seed);
        Terrain terrain = rules.terrain();
        return Lands.grow(terrain, (seed % 5 == 0 ? LIBRARY : rules.file()).replace("YEARS", "" + years), seed).city();
    }

    private static String text(City city) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFormat.write(city, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void roadsArePlanarAndBlocksAreTheirFaces(long seed) {
        City city = grow(seed, YEARS);
        List<LineString> lines = Shapes.lines(city);
        assertTrue(Shapes.PLANE.buildGeometry(lines).isSimple(), "two links meet other than at their ends");
        for (Link link : city.getLinks()) {
            // A junction on a link rounds its height to a millimetre.
            assertTrue(Math.abs(link.getTo().getZ() - link.getFrom().getZ()) <= 0.12 * Lands.length(link) + 0.005);
        }
        Polygonizer polygonizer = new Polygonizer();
        lines.forEach(polygonizer::add);
        Geometry faces = polygonizer.getGeometry();
        assertEquals(Shapes.canonical(IntStream.range(0, faces.getNumGeometries()).mapToObj(faces::getGeometryN)),
                Shapes.canonical(Shapes.standing(city).stream().map(Shapes::polygon)));
        assertNeighboursShareARoad(city);
        assertChildrenFillTheirParent(city);
    }

    private static void assertNeighboursShareARoad(City city) {
        Neighbourhood neighbourhood = new Neighbourhood(city, YEARS);
        List<Block> blocks = Shapes.standing(city);
        List<Polygon> shapes = blocks.stream().map(Shapes::polygon).toList();
        for (int i = 0; i < blocks.size(); i += 1 + blocks.size() / 20) {
            Polygon shape = shapes.get(i);
            assertTrue(shape.isValid() && Orientation.isCCW(shape.getExteriorRing().getCoordinates()), shape.toText());
            assertEquals(IntStream.range(0, blocks.size()).filter(j -> shape.relate(shapes.get(j), "F***1****"))
                    .mapToObj(blocks::get).collect(Collectors.toSet()), Set.copyOf(neighbourhood.of(blocks.get(i))));
        }
    }

    private static void assertChildrenFillTheirParent(City city) {
        Map<Block, List<Block>> families = city.getBlocks().stream().filter(block -> block.getParent() != null)
                .collect(Collectors.groupingBy(Block::getParent));
        assertEquals(city.getBlocks().size() - Shapes.standing(city).size(), families.size());
        families.forEach((parent, children) -> {
            assertEquals(Shapes.polygon(parent).getArea(),
                    children.stream().mapToDouble(child -> Shapes.polygon(child).getArea()).sum(), 1e-3);
            children.forEach(child -> assertEquals(parent.getRemoved(), child.getYear()));
        });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aYearOfALongRunIsTheEndOfAShortOne(long seed) throws IOException {
        City whole = ModelFormat.read(new StringReader(text(grow(seed, YEARS))));
        for (int year : new int[] {(int) seed % 8, 15}) {
            assertEquals(text(grow(seed, year)), text(History.until(whole, year)), "year " + year);
        }
    }

    @Test
    void theRandomRulesReachTheHardCases() {
        List<City> cities = LongStream.of(1, 2, 3, 4, 6, 7, 8, 9, 11, 12).mapToObj(seed -> grow(seed, YEARS)).toList();
        List<Block> blocks = cities.stream().flatMap(city -> city.getBlocks().stream()).toList();
        assertTrue(blocks.size() > 1000, "" + blocks.size());
        assertTrue(blocks.stream().anyMatch(block -> block.getRings().size() > 1), "no holes");
        assertTrue(cities.stream().flatMap(city -> city.getLinks().stream())
                .anyMatch(link -> link.getRemoved() <= YEARS), "no road changed its class");
    }
}
