package org.machinami.core.io;

/**
 * A ready-made shape, in the file's own unit, with x east, y north and z up.
 *
 * @param triangles nine coordinates for each, counter-clockwise from outside
 * @param colours 0xRRGGBB for each triangle
 */
public record TriangleModel(float[] triangles, int[] colours) {
}
