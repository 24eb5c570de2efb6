package org.machinami.io.gis.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

import javax.imageio.ImageIO;
import javax.xml.xpath.XPathFactory;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.model.ModelFormat;
import org.sqlite.JDBC;
import org.xml.sax.InputSource;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;

class ExportersTest {
    /** A block of 100 m on level ground at 9 E, 48 N, with one house of 10 by 8 by 6 m. */
    private static Map<String, byte[]> files(Exporter exporter) throws IOException {
        Path model = Path.of(System.getProperty("machinami.root"),
                "tests/org.machinami.cli.tests/formats/square-2.citymodel");
        Map<String, ExportFolder.Content> contents = new TreeMap<>();
        exporter.export(ModelFormat.read(new StringReader(Files.readString(model))), contents::put);
        Map<String, byte[]> files = new TreeMap<>();
        for (Map.Entry<String, ExportFolder.Content> content : contents.entrySet()) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            content.getValue().writeTo(out);
            files.put(content.getKey(), out.toByteArray());
        }
        return files;
    }

    private static String find(byte[] xml, String path) throws Exception {
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path,
                new InputSource(new ByteArrayInputStream(xml)));
    }

    @Test
    void graphMlHasEachRoadBothWaysBetweenTheTwoEnds() throws Exception {
        byte[] graph = files(new GraphMlExporter()).get("roads.graphml");
        assertEquals("2", find(graph, "count(//*[local-name() = 'node'])"));
        assertEquals("4", find(graph, "count(//*[local-name() = 'edge'])"));
        assertEquals(800, Double.parseDouble(find(graph, "sum(//*[@key = //*[@attr.name = 'length']/@id])")), 0.1);
    }

    @Test
    void svgHasAGroupForEachKindWithTheIdsOfTheModel() throws Exception {
        byte[] picture = files(new SvgExporter()).get("map.svg");
        assertEquals("h0", find(picture, "//*[@id = 'buildings']/*/@id"));
        assertEquals("b0", find(picture, "//*[@id = 'blocks']/*/@id"));
    }

    @Test
    void cityJsonHasTheHouseAsABoxInItsUtmZone() throws IOException {
        JsonNode city = new ObjectMapper().readTree(files(new CityJsonExporter()).get("city.city.json"));
        assertTrue(city.at("/metadata/referenceSystem").asText().endsWith("/32632"));
        JsonNode faces = city.at("/CityObjects/h0/geometry/0/boundaries/0");
        assertEquals(6, faces.size());
        JsonNode corner = city.path("vertices").path(faces.at("/0/0/0").asInt());
        double easting = corner.path(0).asDouble() * city.at("/transform/scale/0").asDouble()
                + city.at("/transform/translate/0").asDouble();
        assertEquals(5, Math.abs(easting - 500_000), 0.01);
    }

    @Test
    void geoPackageHasAColumnForWhatPluginsAttached(@TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("a.gpkg"), files(new GeoPackageExporter()).get("city.gpkg"));
        try (Connection database = JDBC.createConnection(JDBC.PREFIX + file, new Properties());
                Statement query = database.createStatement()) {
            assertEquals("本町 & Main,",
                    query.executeQuery("SELECT group_concat(ifnull(\"sample:name\", '')) FROM roads").getString(1));
            assertEquals(6, query.executeQuery("SELECT height FROM buildings").getDouble(1));
        }
    }

    @Test
    void geoTiffHasTheHeightOfTheLevelGround() throws IOException {
        BufferedImage heights = ImageIO.read(new ByteArrayInputStream(files(new GeoTiffExporter()).get("terrain.tif")));
        assertEquals(10, heights.getRaster().getSampleFloat(heights.getWidth() / 2, heights.getHeight() / 2, 0), 0.01);
    }

    @Test
    void aHeightmapHasSixteenBitsAndCellsOfTwoMetres() throws IOException {
        Map<String, byte[]> files = files(new HeightmapExporter());
        BufferedImage picture = ImageIO.read(new ByteArrayInputStream(files.get("terrain.png")));
        assertEquals(BufferedImage.TYPE_USHORT_GRAY, picture.getType());
        String world = new String(files.get("terrain.pgw"), StandardCharsets.UTF_8);
        assertEquals(2, Double.parseDouble(world.lines().findFirst().orElseThrow()));
    }
}
