package org.machinami.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * A polygon on primitive arrays, for the many small shapes where {@link Region} would be slow.
 *
 * @param rings x and y in turn, without the first corner again: the outline counter-clockwise, then holes clockwise
 */
public record Outline(double[][] rings) {
    public static Outline of(double... corners) {
        return new Outline(new double[][] {corners});
    }

    /** The side of a ring that starts at one of its corners. */
    public static Segment side(double[] ring, int corner) {
        int next = (2 * corner + 2) % ring.length;
        return new Segment(new Point(ring[2 * corner], ring[2 * corner + 1]), new Point(ring[next], ring[next + 1]));
    }

    /** Below 0 for a clockwise ring. */
    public static double area(double[] ring) {
        double twice = 0;
        for (int i = 2; i + 2 < ring.length; i += 2) {
            twice += cross(ring, i);
        }
        return twice / 2;
    }

    private static double cross(double[] ring, int i) {
        return (ring[i] - ring[0]) * (ring[i + 3] - ring[1]) - (ring[i + 2] - ring[0]) * (ring[i + 1] - ring[1]);
    }

    public double area() {
        double area = 0;
        for (double[] ring : rings) {
            area += area(ring);
        }
        return area;
    }

    public Point centroid() {
        double x = 0;
        double y = 0;
        for (double[] ring : rings) {
            for (int i = 2; i + 2 < ring.length; i += 2) {
                x += cross(ring, i) * (ring[0] + ring[i] + ring[i + 2]);
                y += cross(ring, i) * (ring[1] + ring[i + 1] + ring[i + 3]);
            }
        }
        return new Point(x / (6 * area()), y / (6 * area()));
    }

    /** On a side, either answer may come. */
    public boolean contains(double x, double y) {
        boolean inside = false;
        for (double[] ring : rings) {
            for (int i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
                inside ^= ring[i + 1] > y != ring[j + 1] > y
                        && x < ring[i] + (y - ring[i + 1]) / (ring[j + 1] - ring[i + 1]) * (ring[j] - ring[i]);
            }
        }
        return inside;
    }

    public List<Segment> sides() {
        List<Segment> sides = new ArrayList<>();
        for (double[] ring : rings) {
            for (int corner = 0; corner < ring.length / 2; corner++) {
                sides.add(side(ring, corner));
            }
        }
        return sides;
    }

    /** West, south, east and north. */
    public double[] bounds() {
        double[] bounds = {rings[0][0], rings[0][1], rings[0][0], rings[0][1]};
        for (int i = 2; i < rings[0].length; i++) {
            bounds[i % 2] = Math.min(bounds[i % 2], rings[0][i]);
            bounds[2 + i % 2] = Math.max(bounds[2 + i % 2], rings[0][i]);
        }
        return bounds;
    }
}
