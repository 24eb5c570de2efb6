package org.machinami.scene.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Frame;
import org.machinami.scene.Instance;
import org.machinami.scene.Mesh;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;

/** Draws flat faces and closed solids into a shape, in a frame's coordinates and with one finish. */
record Pen(Shape shape, Frame frame, Surface surface, int colour, int owner) {
    static final Frame WORLD = new Frame(0, 0, 1, 0);

    /** Square metres. A float cannot tell which way a smaller triangle faces, far from the origin. */
    private static final double DEGENERATE = 1e-5;

    Pen with(Surface newSurface, int newColour) {
        return new Pen(shape, frame, newSurface, newColour, owner);
    }

    Pen in(Frame newFrame) {
        return new Pen(shape, newFrame, surface, colour, owner);
    }

    /** A convex face, counter-clockwise from outside. Corners that repeat are dropped. */
    void face(Vector... corners) {
        List<Vector> distinct = new ArrayList<>(corners.length);
        for (int i = 0; i < corners.length; i++) {
            if (!corners[i].equals(corners[(i + 1) % corners.length])) {
                Point point = frame.point(corners[i].x(), corners[i].y());
                distinct.add(new Vector(point.x(), point.y(), corners[i].z()));
            }
        }
        Vector normal = new Vector(0, 0, 0);
        for (int i = 2; i < distinct.size(); i++) {
            normal = normal.plus(distinct.get(i - 1).minus(distinct.get(0))
                    .cross(distinct.get(i).minus(distinct.get(0))));
        }
        if (normal.length() > DEGENERATE) {
            Mesh mesh = shape.mesh(surface);
            Vector unit = normal.unit();
            int first = mesh.vertexCount();
            distinct.forEach(corner -> mesh.addVertex(corner, unit, colour, owner));
            for (int i = 2; i < distinct.size(); i++) {
                mesh.addTriangle(first, first + i - 1, first + i);
            }
        }
    }

    /** An upright rectangle that faces the front, where v is least. */
    void panel(double left, double right, double bottom, double top, double v) {
        face(new Vector(left, v, bottom), new Vector(right, v, bottom), new Vector(right, v, top),
                new Vector(left, v, top));
    }

    /** The faces between two rings of as many corners; seen from the second, both run counter-clockwise. */
    void band(Vector[] lower, Vector[] upper) {
        for (int i = 0; i < lower.length; i++) {
            int next = (i + 1) % lower.length;
            face(lower[i], lower[next], upper[next], upper[i]);
        }
    }

    /** A closed solid through some convex rings. */
    void solid(Vector[]... rings) {
        underside(rings[0]);
        for (int i = 1; i < rings.length; i++) {
            band(rings[i - 1], rings[i]);
        }
        face(rings[rings.length - 1]);
    }

    void underside(Vector[] ring) {
        Vector[] reversed = ring.clone();
        Collections.reverse(Arrays.asList(reversed));
        face(reversed);
    }

    void box(double left, double front, double right, double back, double bottom, double top) {
        double[] plan = {left, front, right, front, right, back, left, back};
        solid(ring(plan, bottom), ring(plan, top));
    }

    /** @param plan x and y in turn */
    static Vector[] ring(double[] plan, double z) {
        Vector[] ring = new Vector[plan.length / 2];
        Arrays.setAll(ring, i -> new Vector(plan[2 * i], plan[2 * i + 1], z));
        return ring;
    }

    static Vector[] circle(double u, double v, double radius, int sides, double z) {
        Vector[] ring = new Vector[sides];
        // Adding 0 turns -0 into 0, so that the corners of a point are equal.
        Arrays.setAll(ring, i -> new Vector(u + radius * StrictMath.cos(2 * Math.PI * i / sides) + 0.0,
                v + radius * StrictMath.sin(2 * Math.PI * i / sides) + 0.0, z));
        return ring;
    }

    /** Uses a prototype with its origin at a point of this frame. */
    void place(Shape prototype, Vector at, Vector scale, int tint) {
        shape.add(prototype, new Instance(frame.moved(at.x(), at.y()), at.z(), scale, tint, owner));
    }

    /** A colour, lighter or darker. */
    static int shade(int colour, double factor) {
        int shaded = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            shaded |= (int) Math.min(255, (colour >> shift & 0xFF) * factor) << shift;
        }
        return shaded;
    }
}
