package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javax.imageio.ImageIO;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.core.Location;
import org.machinami.core.io.RoadLines;
import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Region;
import org.machinami.model.city.City;
import org.machinami.model.city.Node;
import org.machinami.pipeline.ModelImporter;
import org.machinami.registry.Extensions;

/** Boundaries, no-build zones, painted layers and several centres, on 4 km of level ground at 0, 0. */
class ZonesTest {
    private static final String SQUARE = "(-900 m, -900 m) (900 m, -900 m) (900 m, 900 m) (-900 m, 900 m)";

    @TempDir
    Path folder;

    private Outcome run(String declarations, String city) throws IOException {
        Path rules = Files.writeString(folder.resolve("a.city"), "import std.arterials\n" + declarations
                + "\ncity C { terrain flat(size = 4 km)\n" + city + " }");
        return Outcome.of("run", rules, "--format", "model", "--out", folder);
    }

    private City city(String declarations, String city) throws IOException {
        assertEquals("", run(declarations, city).err());
        return ModelImporter.load(folder.resolve("city.citymodel"));
    }

    private static double reach(Node node) {
        return Math.max(Math.abs(node.getX()), Math.abs(node.getY()));
    }

    @Test
    void roadsFillTheBoundaryAndStayInIt() throws IOException {
        City city = city("", "centre 0, 0 roads RegrowingArterials boundary " + SQUARE);
        double farthest = city.getNodes().stream().mapToDouble(ZonesTest::reach).max().orElseThrow();
        assertTrue(farthest > 800 && farthest < 900, "farthest " + farthest);
    }

    @Test
    void aChosenSiteAndItsRoadsKeepOutOfAZoneFromGeoJson() throws IOException {
        // 0.008 degrees are 885 to 891 m here.
        Files.writeString(folder.resolve("park.geojson"),
                "{\"type\": \"Polygon\", \"coordinates\": [[[-0.008, -0.008], "
                + "[0.008, -0.008], [0.008, 0.008], [-0.008, 0.008], [-0.008, -0.008]]]}");
        City city = city("", "roads RegrowingArterials noBuild \"park.geojson\"");
        assertTrue(city.getLinks().size() > 100);
        assertTrue(city.getNodes().stream().allMatch(node -> reach(node) > 884));
        city.getLinks().get(0).getTo().setX(0);
        city.getLinks().get(0).getTo().setY(0);
        assertTrue(Extensions.validate(city, Location.of("m")).stream()
                .anyMatch(each -> each.code().equals("road-in-zone")));
    }

    @Test
    void aRingWithinARingIsAHole() {
        Function<Double, List<Point>> square = r -> List.of(new Point(-r, -r), new Point(r, -r), new Point(r, r),
                new Point(-r, r));
        Region frame = Region.parse(Region.of(List.of(square.apply(10.0), square.apply(5.0))).toString());
        assertTrue(frame.covers(new Point(7, -7), new Point(7, 7)));
        assertFalse(frame.touches(new Point(-4, 0), new Point(4, 0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            boundary (0, 0) (1 km, 0)                                  | 4:1: error: this polygon has fewer than three
            noBuild (0, 0) (1 km, 1 km) (1 km, 0) (0, 1 km)            | 4:1: error: this polygon crosses or touches
            boundary (9 deg, 9 deg) (8 deg, 9 deg) (9 deg, 8 deg)      | 4:1: error: this polygon lies off the terrain
            boundary (1 km, 0) (1 deg, 1 deg) (0, 1 km)                | 4:21: error: this is an angle, but a length
            centre 0, 0 boundary (5 m, 5 m) (1 km, 5 m) (5 m, 1 km)    | 4:1: error: this centre lies outside the
            noBuild "none.geojson"                                     | 4:1: error: cannot read
            """)
    void aFaultyZoneIsLocated(String line, String expected) throws IOException {
        Outcome outcome = run("", line);
        assertEquals(1, outcome.code());
        assertTrue(outcome.err().contains("a.city:" + expected), outcome.err());
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_USHORT_GRAY, BufferedImage.TYPE_INT_RGB})
    void aPaintedLayerIsSensedNorthUp(int type) throws IOException {
        BufferedImage picture = new BufferedImage(2, 2, type);
        for (int band = 0; band < picture.getRaster().getNumBands(); band++) {
            picture.getRaster().setSample(1, 0, band, type == BufferedImage.TYPE_USHORT_GRAY ? 26214 : 102);
        }
        ImageIO.write(picture, "png", folder.resolve("p.png").toFile());
        City city = city(
                "layer rich = \"p.png\"\ngrammar G { link L : access { length = 1 km, width = 5 m + rich * 10 m }"
                + " axiom L +L +L +L }", "centre -500 m, -500 m roads G");
        assertEquals(List.of(5L, 5L, 9L, 5L), city.getLinks().stream().map(link -> Math.round(link.getWidth()))
                .toList());
    }

    @Test
    void aLayerThatIsNoPictureIsRefused() throws IOException {
        assertTrue(run("layer rich = \"a.city\"", "").err().contains("save it as PNG"));
        assertTrue(run("layer rich = \"none.png\"", "").err().contains("a.city:2:14: error: cannot read"));
    }

    @Test
    void centresAreLinkedFirst() throws IOException {
        City city = city("",
                "centre -1500 m, 0 centre 1500 m, 900 m centre 0, -1500 m roads RegrowingArterials(steps = 3)");
        assertTrue(city.getOrigins().stream().anyMatch(origin -> origin.getRule().equals("connect")));
        assertEquals(1.0, Extensions.measure(RoadLines.of(city)).get("arterial").get("share_of_class_length")
                .doubleValue(), 1e-9);
    }
}
