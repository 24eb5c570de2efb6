package org.machinami.geometry;

import org.machinami.geometry.plane.Precision;

/** A point in the plane. */
public record Point(double x, double y) {
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }

    public double distance(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** @param heading radians, counter-clockwise from the x axis */
    public Point moved(double heading, double distance) {
        return new Point(x + distance * StrictMath.cos(heading), y + distance * StrictMath.sin(heading));
    }

    /** To the {@link Precision} of the model. */
    public Point rounded() {
        return new Point(Precision.round(x), Precision.round(y));
    }
}
