package org.machinami.scene;

import java.util.Arrays;

/**
 * Triangles of one surface, counter-clockwise from outside, in metres with x east, y north and z up. Its arrays are
 * longer than what they hold.
 */
public final class Mesh {
    /** For a vertex that belongs to no element of the model. */
    public static final int NO_OWNER = -1;

    private float[] positions = new float[48];
    private float[] normals = new float[48];
    private int[] colours = new int[16];
    private int[] owners = new int[16];
    private int[] indices = new int[24];
    private int vertexCount;
    private int indexCount;

    /**
     * @param colour 0xRRGGBB in sRGB
     * @param owner the number of its element in {@link Scene#elements()}
     */
    public int addVertex(Vector position, Vector normal, int colour, int owner) {
        if (vertexCount == colours.length) {
            positions = Arrays.copyOf(positions, 6 * vertexCount);
            normals = Arrays.copyOf(normals, 6 * vertexCount);
            colours = Arrays.copyOf(colours, 2 * vertexCount);
            owners = Arrays.copyOf(owners, 2 * vertexCount);
        }
        position.store(positions, 3 * vertexCount);
        normal.store(normals, 3 * vertexCount);
        colours[vertexCount] = colour;
        owners[vertexCount] = owner;
        return vertexCount++;
    }

    public void addTriangle(int a, int b, int c) {
        if (indexCount == indices.length) {
            indices = Arrays.copyOf(indices, 2 * indexCount);
        }
        indices[indexCount++] = a;
        indices[indexCount++] = b;
        indices[indexCount++] = c;
    }

    public int vertexCount() {
        return vertexCount;
    }

    public int triangleCount() {
        return indexCount / 3;
    }

    public Vector position(int vertex) {
        return Vector.at(positions, 3 * vertex);
    }

    public Vector normal(int vertex) {
        return Vector.at(normals, 3 * vertex);
    }

    public int colour(int vertex) {
        return colours[vertex];
    }

    public int owner(int vertex) {
        return owners[vertex];
    }

    /** The vertex at one of a triangle's three corners. */
    public int vertex(int triangle, int corner) {
        return indices[3 * triangle + corner];
    }
}
