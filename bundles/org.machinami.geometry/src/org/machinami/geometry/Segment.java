package org.machinami.geometry;

/** A straight line between two points that differ. */
public record Segment(Point from, Point to) {
    public double length() {
        return from.distance(to);
    }

    /** Radians, counter-clockwise from the x axis. */
    public double heading() {
        return StrictMath.atan2(dy(), dx());
    }

    /** The point at a share of the way; shares outside 0 to 1 lie on the line's extension. */
    public Point at(double share) {
        return new Point(from.x() + share * dx(), from.y() + share * dy());
    }

    /** How far a point is from the start, measured in this direction. */
    public double along(Point point) {
        return ((point.x() - from.x()) * dx() + (point.y() - from.y()) * dy()) / length();
    }

    /** How far a point is to the left of the line; below 0 on its right. */
    public double leftOffset(Point point) {
        return ((point.y() - from.y()) * dx() - (point.x() - from.x()) * dy()) / length();
    }

    public Point nearest(Point point) {
        double along = (point.x() - from.x()) * dx() + (point.y() - from.y()) * dy();
        return at(Math.max(0, Math.min(1, along / (dx() * dx() + dy() * dy()))));
    }

    public double distance(Point point) {
        return nearest(point).distance(point);
    }

    public double distance(Segment other) {
        return !Double.isNaN(crossing(other)) ? 0 : Math.min(Math.min(distance(other.from), distance(other.to)),
                Math.min(other.distance(from), other.distance(to)));
    }

    /** The share of this segment at which the other crosses it, or NaN if it does not or is parallel. */
    public double crossing(Segment other) {
        double determinant = dx() * other.dy() - dy() * other.dx();
        double east = other.from.x() - from.x();
        double north = other.from.y() - from.y();
        double here = (east * other.dy() - north * other.dx()) / determinant;
        double there = (east * dy() - north * dx()) / determinant;
        return here >= 0 && here <= 1 && there >= 0 && there <= 1 ? here : Double.NaN;
    }

    /** The cosine of the angle between the two directions. */
    public double cosine(Segment other) {
        return (dx() * other.dx() + dy() * other.dy()) / (length() * other.length());
    }

    private double dx() {
        return to.x() - from.x();
    }

    private double dy() {
        return to.y() - from.y();
    }
}
