package org.machinami.io.geojson.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

import org.junit.jupiter.api.Test;
import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.model.ModelFormat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;

class GeoJsonExporterTest {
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

    private static JsonNode first(String layer) throws IOException {
        return new ObjectMapper().readTree(files(new GeoJsonExporter()).get(layer + ".geojson")).at("/features/0");
    }

    @Test
    void aRoadHasItsPlaceItsHeightAndWhatPluginsAttached() throws IOException {
        JsonNode road = first("roads");
        assertEquals("本町 & Main", road.at("/properties/sample:name").asText());
        assertEquals(12, road.at("/properties/width").asDouble());
        // At 48 degrees, one of longitude is 74,625 m and one of latitude 111,190 m.
        assertEquals(9 - 50 / 74_625.0, road.at("/geometry/coordinates/0/0").asDouble(), 1e-7);
        assertEquals(48 - 50 / 111_190.0, road.at("/geometry/coordinates/0/1").asDouble(), 1e-7);
        assertEquals(10, road.at("/geometry/coordinates/0/2").asDouble());
    }

    @Test
    void aBuildingNamesItsLotAndBlockAndIsAClosedRing() throws IOException {
        JsonNode house = first("buildings");
        assertEquals(
                "{'id':'h0','block':'b0','lot':'p0','type':'house','floors':2,'height':6.0,'level':10.25,'year':0}",
                house.path("properties").toString().replace('"', '\''));
        assertEquals(house.at("/geometry/coordinates/0/0"), house.at("/geometry/coordinates/0/4"));
    }
}
