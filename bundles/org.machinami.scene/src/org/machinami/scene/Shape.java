package org.machinami.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Meshes by surface, and uses of other shapes that repeat. A shape that is repeated has no instances of its own. */
public final class Shape {
    private final String name;
    private final Map<Surface, Mesh> meshes = new EnumMap<>(Surface.class);
    private final Map<Shape, List<Instance>> instances = new LinkedHashMap<>();

    public Shape(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** To add to. */
    public Mesh mesh(Surface surface) {
        return meshes.computeIfAbsent(surface, key -> new Mesh());
    }

    public void add(Shape prototype, Instance instance) {
        instances.computeIfAbsent(prototype, key -> new ArrayList<>()).add(instance);
    }

    public Map<Surface, Mesh> meshes() {
        return Collections.unmodifiableMap(meshes);
    }

    /** By prototype. */
    public Map<Shape, List<Instance>> instances() {
        return Collections.unmodifiableMap(instances);
    }

    /** With those of all instances. */
    public long triangleCount() {
        return meshes.values().stream().mapToLong(Mesh::triangleCount).sum() + instances.entrySet().stream()
                .mapToLong(each -> each.getKey().triangleCount() * each.getValue().size()).sum();
    }

    /** Copies the instances of some prototypes into its own meshes. */
    public Shape bake(Predicate<Shape> baked) {
        instances.forEach((prototype, uses) -> {
            if (baked.test(prototype)) {
                prototype.meshes.forEach((surface, source) -> uses.forEach(use -> copy(source, use, mesh(surface))));
            }
        });
        instances.keySet().removeIf(baked);
        return this;
    }

    private static void copy(Mesh source, Instance use, Mesh target) {
        int first = target.vertexCount();
        for (int i = 0; i < source.vertexCount(); i++) {
            target.addVertex(use.position(source.position(i)), use.normal(source.normal(i)),
                    use.colour(source.colour(i)), use.owner());
        }
        for (int i = 0; i < source.triangleCount(); i++) {
            target.addTriangle(first + source.vertex(i, 0), first + source.vertex(i, 1), first + source.vertex(i, 2));
        }
    }
}
