package org.machinami.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.machinami.model.ModelFormat;
import org.machinami.model.city.City;
import org.machinami.scene.meshes.CityMeshes;
import org.machinami.scene.meshes.Triangles;

class CityMeshesTest {
    @Test
    void anExporterGetsTheHouseWithItsOwner() throws IOException {
        Path model = Path.of(System.getProperty("machinami.root"),
                "tests/org.machinami.cli.tests/formats/square-2.citymodel");
        City city = ModelFormat.read(new StringReader(Files.readString(model)));
        Map<String, List<Triangles>> groups = CityMeshes.of(city, 0).collect(Collectors.groupingBy(Triangles::group));
        assertEquals(Set.of("terrain", "roads", "buildings"), groups.keySet());
        double top = 0;
        for (Triangles mesh : groups.get("buildings")) {
            float[] positions = mesh.positions();
            assertEquals(positions.length, mesh.normals().length);
            assertEquals(positions.length / 3 - 1, Arrays.stream(mesh.indices()).max().orElseThrow());
            assertEquals(Optional.of(city.getBuildings().get(0)), mesh.owner(0));
            for (int z = 2; z < positions.length; z += 3) {
                top = Math.max(top, positions[z]);
            }
        }
        assertEquals(10.25 + 6, top, 0.001);
    }
}
