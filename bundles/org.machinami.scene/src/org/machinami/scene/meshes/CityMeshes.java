package org.machinami.scene.meshes;

import java.util.stream.Stream;

import org.machinami.model.city.City;
import org.machinami.scene.Scene;
import org.machinami.scene.Shape;

/** Gives an exporter the shapes that the 3D view and the built-in formats show. */
public final class CityMeshes {
    private CityMeshes() {
    }

    /**
     * The city in its last year, tile by tile. Buildings are made as the stream reaches them.
     *
     * @param triangles about how many the buildings may have; they lose detail from the edge inwards to keep to it
     */
    public static Stream<Triangles> of(City city, long triangles) {
        Scene scene = new Scene(city, city.getLastYear());
        Scene.Land land = scene.land();
        Stream<Triangles> ground = Stream.of(meshes(scene, "terrain", land.terrain().stream()),
                meshes(scene, "roads", land.roads().stream()), meshes(scene, "trees", scene.trees().stream()))
                .flatMap(group -> group);
        return Stream.concat(ground, meshes(scene, "buildings", scene.buildingsWithin(triangles)));
    }

    private static Stream<Triangles> meshes(Scene scene, String group, Stream<Shape> tiles) {
        return tiles.flatMap(tile -> tile.bake(prototype -> true).meshes().entrySet().stream())
                .map(each -> new MeshView(scene, group, each.getKey(), each.getValue()));
    }
}
