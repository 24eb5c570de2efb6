package org.machinami.ui.gl.internal.render;

import org.joml.FrustumIntersection;
import org.machinami.scene.Vector;

/** Bounds along the axes, which grow as points are added. */
final class Box {
    private static final double MARGIN = 25;

    private final double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    private final double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};

    void add(Vector point, double radius) {
        add(0, point.x(), radius);
        add(1, point.y(), radius);
        add(2, point.z(), radius);
    }

    private void add(int axis, double value, double radius) {
        low[axis] = Math.min(low[axis], value - radius);
        high[axis] = Math.max(high[axis], value + radius);
    }

    double distance(Vector point) {
        return new Vector(gap(0, point.x()), gap(1, point.y()), gap(2, point.z())).length();
    }

    private double gap(int axis, double value) {
        return Math.max(0, Math.max(low[axis] - value, value - high[axis]));
    }

    boolean meets(FrustumIntersection frustum) {
        return low[0] <= high[0] && frustum.testAab((float) low[0], (float) low[1], (float) low[2], (float) high[0],
                (float) high[1], (float) high[2]);
    }

    /** From the origin to its farthest corner. */
    double reach() {
        return new Vector(Math.max(-low[0], high[0]), Math.max(-low[1], high[1]), Math.max(-low[2], high[2])).length();
    }

    /** With room for the annexes, roofs and fittings that a sketch leaves out. */
    Box widened() {
        Box box = new Box();
        box.add(new Vector(low[0], low[1], low[2]), MARGIN);
        box.add(new Vector(high[0], high[1], high[2]), MARGIN);
        return box;
    }
}
