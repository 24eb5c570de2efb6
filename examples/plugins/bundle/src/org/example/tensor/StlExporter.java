package org.example.tensor;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.model.city.City;
import org.machinami.scene.meshes.CityMeshes;
import org.machinami.scene.meshes.Triangles;

/** Writes the buildings as binary STL, in metres. */
public final class StlExporter implements Exporter {
    private static final long MOST_TRIANGLES = 300_000;
    private static final int HEADER_BYTES = 80;
    /** A normal, three corners, and two bytes that are not used. */
    private static final int TRIANGLE_BYTES = 12 * Float.BYTES + 2;

    @Override
    public void export(City city, ExportFolder folder) {
        List<Triangles> meshes = CityMeshes.of(city, MOST_TRIANGLES).filter(mesh -> mesh.group().equals("buildings"))
                .toList();
        if (meshes.isEmpty()) {
            return;
        }
        int count = meshes.stream().mapToInt(mesh -> mesh.indices().length / 3).sum();
        folder.write("buildings.stl", out -> {
            out.write(buffer(HEADER_BYTES + Integer.BYTES).putInt(HEADER_BYTES, count).array());
            for (Triangles mesh : meshes) {
                write(mesh, out);
            }
        });
    }

    private static void write(Triangles mesh, OutputStream out) throws IOException {
        float[] positions = mesh.positions();
        float[] normals = mesh.normals();
        int[] indices = mesh.indices();
        for (int first = 0; first < indices.length; first += 3) {
            ByteBuffer triangle = buffer(TRIANGLE_BYTES);
            triangle.asFloatBuffer().put(normals, 3 * indices[first], 3).put(positions, 3 * indices[first], 3)
                    .put(positions, 3 * indices[first + 1], 3).put(positions, 3 * indices[first + 2], 3);
            out.write(triangle.array());
        }
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
