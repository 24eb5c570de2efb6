package org.machinami.ui.gl.internal.render;

import org.joml.Matrix4f;
import org.machinami.scene.Vector;

/**
 * Where the viewer is and looks.
 *
 * @param heading radians counter-clockwise from east
 * @param pitch radians above the horizon
 * @param distance to the point that it looks at, and orbits
 */
public record Camera(Vector eye, double heading, double pitch, double distance) {
    /** Radians, across the shorter side of the picture. */
    public static final double FIELD = Math.toRadians(48);

    private static final double STEEPEST = Math.toRadians(89);
    private static final float FAR = 200_000;

    public Camera {
        pitch = Math.max(-STEEPEST, Math.min(STEEPEST, pitch));
    }

    public static Camera facing(Vector target, double heading, double pitch, double distance) {
        Camera there = new Camera(target, heading, pitch, distance);
        return there.at(target.minus(there.forward().times(distance)));
    }

    public Camera at(Vector place) {
        return new Camera(place, heading, pitch, distance);
    }

    public Vector forward() {
        return ahead().times(StrictMath.cos(pitch)).plus(Vector.UP.times(StrictMath.sin(pitch)));
    }

    /** Forward, but level. */
    public Vector ahead() {
        return new Vector(StrictMath.cos(heading), StrictMath.sin(heading), 0);
    }

    public Vector right() {
        return ahead().cross(Vector.UP);
    }

    public Vector target() {
        return eye.plus(forward().times(distance));
    }

    /**
     * From the city to clip space.
     *
     * @param near metres within which nothing is seen
     */
    Matrix4f transform(double aspect, double near) {
        Vector forward = forward();
        double tall = 2 * StrictMath.atan(StrictMath.tan(FIELD / 2) / Math.min(1, aspect));
        return new Matrix4f().perspective((float) tall, (float) aspect, (float) near, FAR)
                .lookAlong((float) forward.x(), (float) forward.y(), (float) forward.z(), 0, 0, 1)
                .translate((float) -eye.x(), (float) -eye.y(), (float) -eye.z());
    }
}
