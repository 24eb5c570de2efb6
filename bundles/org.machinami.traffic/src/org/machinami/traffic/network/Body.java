package org.machinami.traffic.network;

import org.machinami.geometry.plane.Frame;

/**
 * The rectangle that a vehicle covers. It is moved in place, because the audit does so for each vehicle in each step.
 */
public final class Body {
    /** Metres from the middle to each axle. It is the same for all, so that a small body lies within a large one. */
    public static final double AXLE = 1.35;
    /** The radius of a person. */
    public static final double PERSON = 0.22;

    private final double halfLength;
    private final double halfWidth;
    private final double[] axles = new double[6];
    private double x;
    private double y;
    private double cos;
    private double sin;

    public Body(double length, double width) {
        halfLength = length / 2;
        halfWidth = width / 2;
    }

    /** With both axles on a track. */
    public Body place(Track track, double middle) {
        track.locate(middle - AXLE, axles, 0);
        track.locate(middle + AXLE, axles, 3);
        x = (axles[0] + axles[3]) / 2;
        y = (axles[1] + axles[4]) / 2;
        double east = axles[3] - axles[0];
        double north = axles[4] - axles[1];
        double scale = 1 / Math.sqrt(east * east + north * north + 1e-12);
        cos = east * scale;
        sin = north * scale;
        return this;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double z() {
        return (axles[2] + axles[5]) / 2;
    }

    public Frame frame() {
        return new Frame(x, y, cos, sin);
    }

    /** The rise per metre ahead. */
    public double grade() {
        return (axles[5] - axles[2]) / (2 * AXLE);
    }

    /** The widest gap along one of the four axes, which is below 0 if they overlap and never over their distance. */
    public double gap(Body other) {
        double east = other.x - x;
        double north = other.y - y;
        double along = Math.abs(cos * other.cos + sin * other.sin);
        double across = Math.abs(cos * other.sin - sin * other.cos);
        return Math.max(gap(other, east, north, along, across), other.gap(this, east, north, along, across));
    }

    private double gap(Body other, double east, double north, double along, double across) {
        return Math.max(
                Math.abs(east * cos + north * sin) - halfLength - other.halfLength * along - other.halfWidth * across,
                Math.abs(north * cos - east * sin) - halfWidth - other.halfLength * across - other.halfWidth * along);
    }

    /** 0 within it. */
    public double distance(double east, double north) {
        double ahead = Math.max(0, Math.abs((east - x) * cos + (north - y) * sin) - halfLength);
        double aside = Math.max(0, Math.abs((north - y) * cos - (east - x) * sin) - halfWidth);
        return Math.sqrt(ahead * ahead + aside * aside);
    }
}
