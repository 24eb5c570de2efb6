package org.machinami.scene.meshes;

import java.util.Optional;

import org.machinami.model.city.Element;

/**
 * Triangles of one surface, counter-clockwise from outside, in the city's metres with x east, y north and z up. Plugins
 * use it and do not implement it.
 */
public interface Triangles {
    /** What they show: {@code terrain}, {@code roads}, {@code trees} or {@code buildings}. */
    String group();

    /** What they are made of, such as {@code asphalt} or {@code glass}. */
    String surface();

    /** From 0 to 1, as glTF has it; so is the metalness. */
    double roughness();

    double metalness();

    /** X, y and z of each vertex. Like the other arrays it is made anew for each call. */
    float[] positions();

    float[] normals();

    /** 0xRRGGBB in sRGB, for each vertex. */
    int[] colours();

    /** Three vertices for each triangle. */
    int[] indices();

    /** The building, link or block that a vertex belongs to. */
    Optional<Element> owner(int vertex);
}
