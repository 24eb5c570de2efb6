package org.machinami.geometry;

/** A point in the plane. */
public record Point(double x, double y) {
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}
