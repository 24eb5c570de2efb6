package org.machinami.io.mesh.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

import org.junit.jupiter.api.Test;
import org.machinami.core.io.ExportFolder;
import org.machinami.model.ModelFormat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;

class TilesExporterTest {
    @Test
    void theHouseHasATileInTwoDetailsAndTheSetLiesAtTheCitysPlace() throws IOException {
        Path model = Path.of(System.getProperty("machinami.root"),
                "tests/org.machinami.cli.tests/formats/square-2.citymodel");
        Map<String, ExportFolder.Content> files = new TreeMap<>();
        new TilesExporter().export(ModelFormat.read(new StringReader(Files.readString(model))), files::put);
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        files.remove("tileset.json").writeTo(json);
        JsonNode root = new ObjectMapper().readTree(json.toByteArray()).path("root");
        assertEquals(files.keySet(), Set.copyOf(root.findValuesAsText("uri")));

        // 9 E and 48 N on the ellipsoid, from the middle of the Earth.
        assertEquals(4_223_077, root.at("/transform/12").asDouble(), 1);
        assertEquals(668_870, root.at("/transform/13").asDouble(), 1);
        assertEquals(4_716_876, root.at("/transform/14").asDouble(), 1);

        JsonNode house = root.path("children").path(root.path("children").size() - 1);
        assertEquals("REPLACE", house.path("refine").asText());
        assertEquals(-34, house.at("/boundingVolume/box/1").asDouble(), 1);
        assertEquals(5, house.at("/boundingVolume/box/3").asDouble(), 1);
    }
}
