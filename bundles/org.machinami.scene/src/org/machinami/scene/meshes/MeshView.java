package org.machinami.scene.meshes;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.machinami.model.city.Element;
import org.machinami.scene.Mesh;
import org.machinami.scene.Scene;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;

/** A mesh of the scene, as the API shows it. */
record MeshView(Scene scene, String group, Surface material, Mesh mesh) implements Triangles {
    @Override
    public String surface() {
        return material.label();
    }

    @Override
    public double roughness() {
        return material.roughness();
    }

    @Override
    public double metalness() {
        return material.metalness();
    }

    @Override
    public float[] positions() {
        return packed(mesh::position);
    }

    @Override
    public float[] normals() {
        return packed(mesh::normal);
    }

    private float[] packed(IntFunction<Vector> vectors) {
        float[] values = new float[3 * mesh.vertexCount()];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            vectors.apply(vertex).store(values, 3 * vertex);
        }
        return values;
    }

    @Override
    public int[] colours() {
        return IntStream.range(0, mesh.vertexCount()).map(mesh::colour).toArray();
    }

    @Override
    public int[] indices() {
        return IntStream.range(0, 3 * mesh.triangleCount()).map(i -> mesh.vertex(i / 3, i % 3)).toArray();
    }

    @Override
    public Optional<Element> owner(int vertex) {
        int number = mesh.owner(vertex);
        return number == Mesh.NO_OWNER ? Optional.empty() : Optional.of(scene.elements().get(number));
    }
}
