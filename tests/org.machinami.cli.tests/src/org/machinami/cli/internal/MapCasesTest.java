package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.core.Buildings;
import org.machinami.core.io.RoadLines;
import org.machinami.model.city.Building;
import org.machinami.model.city.Link;
import org.machinami.model.city.RoadClass;
import org.machinami.model.city.Structure;
import org.machinami.pipeline.Inputs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;

/** Maps as tools write them. Whatever the city lacks of one is counted. */
class MapCasesTest {
    private static final Path FOLDER = Cases.FOLDER.resolve("maps");
    @TempDir
    Path out;
    private Cases cases;

    @BeforeEach
    void prepare() {
        cases = new Cases(out);
    }

    private void run(String name, String roads, Object... more) {
        cases.run(Cases.MAPPED, Stream.concat(Stream.of("--terrain", FOLDER.resolve(name + "/dem.tif"), "--roads",
                FOLDER.resolve(name).resolve(roads), "--set", "settling=0"), Stream.of(more)).toArray());
    }

    /** A feature of two points, given in thousandths of a degree. */
    private static String line(String properties, double x0, double y0, double x1, double y1) {
        return String.format(Locale.ROOT, "{'type':'Feature','properties':{%s},'geometry':{'type':'LineString',"
                + "'coordinates':[[%f,%f],[%f,%f]]}}", properties, x0 / 1000, y0 / 1000, x1 / 1000, y1 / 1000);
    }

    private void runOnLevelGround(String more, String... features) throws IOException {
        Files.writeString(out.resolve("a.geojson"),
                ("{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}").replace('\'', '"'));
        cases.run("import std.growth import std.buildings city C { terrain flat(2 km) " + more
                + " roads growth(Growth, LandUse, 0, from = \"a.geojson\") }");
    }

    @Test
    void aHeightIncludesTheRoof() {
        run("height-round-trip", "roads.geojson", "--buildings", FOLDER.resolve("height-round-trip/buildings.geojson"));
        Building house = cases.city().getBuildings().get(0);
        assertEquals(10.6, Buildings.height(house), 1e-6);
        assertEquals(3, Buildings.floors(house));
    }

    @Test
    void heightsAreReadInAnySpellingAndWhatIsNoHouseIsCounted() throws IOException {
        cases.run(FOLDER.resolve("tags/m.city"));
        assertArrayEquals(new double[] {30, 30, 29.87, 30, 29.87, 30.5, 6, 8, 40, 30},
                cases.city().getBuildings().stream().limit(10).mapToDouble(Buildings::height).toArray(), 0.01);
        assertEquals(Set.of("buildings relation 1", "buildings underground 1", "buildings canopy 1", "tags not-used 1",
                "features other-kind 1"), cases.omissions());
    }

    @Test
    void buildingsAloneEarnTheCredit() throws IOException {
        cases.run(FOLDER.resolve("tags/credit.city"));
        assertEquals("© OpenStreetMap contributors", cases.city().getTerrain().getCredit());
        assertTrue(cases.omissions().contains("roads not-asked-for 6"), cases.omissions().toString());
    }

    @Test
    void aMotorwayMayBeTwoWay() throws IOException {
        cases.run(Cases.MAPPED, "--terrain", FOLDER.resolve("tags/flat.tif"), "--roads",
                FOLDER.resolve("tags/roads.osm"),
                "--set", "settling=0");
        assertEquals(Set.of(11.0),
                cases.city().getLinks().stream().filter(link -> link.getRoadClass() == RoadClass.ARTERIAL)
                .map(Link::getWidth).collect(Collectors.toSet()));
        assertEquals(Set.of("roads area 1"), cases.omissions());
    }

    @ParameterizedTest
    @CsvSource({"tags/overpass.json, 1, 0.111", "antimeridian/roads.geojson, 20, 2.398",
            "osmnx-geojson/roads.geojson, 20, 2.4"})
    void aMapIsMeasured(String file, int streets, double kilometres) throws IOException {
        JsonNode drivable = new ObjectMapper().readTree(Outcome.output("metrics", FOLDER.resolve(file), "--json"))
                .path("drivable");
        assertEquals(streets, drivable.path("e").asInt());
        assertEquals(kilometres, drivable.path("length_km").asDouble(), 0.005);
    }

    @Test
    void geofabriksColumnsAreRead() throws IOException {
        run("geofabrik-fclass", "roads.geojson");
        assertEquals(300, cases.metres(link -> link.getRoadClass() == RoadClass.ARTERIAL), 1);
        assertEquals(2100, cases.metres(link -> link.getRoadClass() == RoadClass.ACCESS), 3);
        assertEquals(Set.of("roads not-for-cars 1"), cases.omissions());
    }

    @ParameterizedTest
    @CsvSource({"town.osm, roads-left-out", "remark.osm, map-incomplete"})
    void anIncompleteReplyGetsOneWarning(String file, String code) throws IOException {
        run("incomplete-osm", file);
        assertEquals(List.of(code), cases.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"nan", "None", "NULL", "<NA>", "[nan, None]", "False"})
    void anEmptyCellSavedAsTextMakesNoBridge(String text) throws IOException {
        runOnLevelGround("", line("'highway':'road','bridge':'" + text + "','tunnel':'" + text + "'", 0, 0, 3, 0));
        assertEquals(334, cases.metres(link -> link.getStructure() == Structure.GROUND), 1);
    }

    @Test
    void everyLineIsKeptOrCounted() throws IOException {
        String street = "'highway':'residential'";
        runOnLevelGround("centre 0, 0 noBuild (-400 m, -400 m) (-100 m, -400 m) (-100 m, -100 m) (-400 m, -100 m)",
                line(street, 0, 0, 1, 0), line(street, -8, 5, 8, 5), line(street, 2, -5, 4, -5),
                line(street, 50, 0, 51, 0), line(street, -3, -2, -2, -2), line("'highway':'lane'", 0, 1, 1, 1),
                line("'highway':'path'", 0, 2, 1, 2), line("'waterway':'river'", 0, 3, 1, 3),
                "{'type':'Feature','properties':{},'geometry':null}");
        assertEquals(Set.of("roads disconnected 1", "roads off-terrain 1", "roads outside-zones 1",
                "roads unknown-class 1", "roads not-for-cars 1", "roads other-geometry 1", "features other-kind 1"),
                cases.omissions());
        // The short street holds the centre, and the long one is the largest network.
        assertEquals(17 * 111.32, cases.metres(), 1);
    }

    /** A square of 11 m, some thousandths of a degree east of the origin. */
    private static String square(String properties, String type, double x) {
        String ring = String.format(Locale.ROOT, "[[%1$f,3e-4],[%2$f,3e-4],[%2$f,4e-4],[%1$f,4e-4],[%1$f,3e-4]]",
                x / 1000, x / 1000 + 1e-4);
        return "{'type':'Feature','properties':{" + properties + "},'geometry':{'type':'" + type + "','coordinates':"
                + (type.equals("Polygon") ? "[" + ring + "]" : ring) + "}}";
    }

    @Test
    void everyFootprintIsBuiltOnceOrCounted() throws IOException {
        String house = "'building':'yes'";
        runOnLevelGround("buildings Japanese(from = \"a.geojson\")", line("'highway':'road'", 0, 0, 3, 0),
                square(house, "Polygon", 0), square(house, "LineString", 0), square(house, "Polygon", 0.05),
                square(house, "Polygon", 0.1), square("'building_l':9", "Polygon", 1), square("", "Polygon", 2),
                square("'landuse':'grass'", "Polygon", 3));
        assertEquals(Set.of("buildings overlap 1", "buildings untagged 1", "features other-kind 1"), cases.omissions());
        assertEquals(3, cases.city().getBuildings().size());
        assertEquals(9, Buildings.floors(cases.city().getBuildings().get(2)));
    }

    @Test
    void metricsSayWhenMuchOfAMapIsNotMeasured() throws IOException {
        runOnLevelGround("", line("'highway':'road'", 0, 0, 2, 0), line("'highway':'road'", 1, -1, 1, 1));
        assertTrue(Outcome.of("metrics", out.resolve("a.geojson")).err().contains("has 50 % of the roads' length"));
    }

    @Test
    void aPbfMayHoldBlocksOfOtherPrograms() throws IOException {
        ByteArrayOutputStream pbf = new ByteArrayOutputStream();
        // The header's length; its type "Index"; the length of its data; and the data.
        byte[] foreign = HexFormat.of().parseHex("00000009" + "0a05496e646578" + "1803" + "ffffff");
        try (InputStream plain = MapCasesTest.class.getResourceAsStream("square.osm.pbf")) {
            Path sound = Files.write(out.resolve("sound.pbf"), plain.readAllBytes());
            pbf.writeBytes(foreign);
            pbf.writeBytes(Files.readAllBytes(sound));
            pbf.writeBytes(foreign);
            assertEquals(new Inputs().read(sound, RoadLines.class),
                    new Inputs().read(Files.write(out.resolve("more.pbf"), pbf.toByteArray()), RoadLines.class));
        }
    }

    @Test
    void noEdgeSpansTheGlobe() throws IOException {
        run("antimeridian", "roads.geojson");
        Outcome.output("export", out.resolve("city.citymodel"), "--format", "geojson,osm", "--out", out);
        for (String layer : List.of("roads", "blocks")) {
            DoubleSummaryStatistics longitudes = Pattern.compile("\\[(-?1[78]\\d\\.\\d+),")
                    .matcher(Files.readString(out.resolve(layer + ".geojson"))).results()
                    .mapToDouble(match -> Double.parseDouble(match.group(1))).summaryStatistics();
            assertEquals(0.003, longitudes.getMax() - longitudes.getMin(), 0.001);
        }
        String measured = Outcome.output("metrics", out.resolve("roads.geojson"));
        assertTrue(measured.contains("2.398"), measured);
        assertTrue(Outcome.output("metrics", out.resolve("city.osm")).contains("2.398"));
        assertTrue(Files.readString(out.resolve("city.osm")).contains("lon=\"-180.0000000\""));
    }
}
