package org.machinami.geometry.plane;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;

/** Coordinates u and v about an origin: u along a direction, and v to its left. */
public record Frame(double x, double y, double cos, double sin) {
    /** @param heading radians, counter-clockwise from the x axis */
    public static Frame of(double x, double y, double heading) {
        return new Frame(x, y, StrictMath.cos(heading), StrictMath.sin(heading));
    }

    /** From the start of a segment, with u along it. */
    public static Frame along(Segment segment) {
        double length = segment.length();
        return new Frame(segment.from().x(), segment.from().y(), (segment.to().x() - segment.from().x()) / length,
                (segment.to().y() - segment.from().y()) / length);
    }

    public double u(double east, double north) {
        return (east - x) * cos + (north - y) * sin;
    }

    public double v(double east, double north) {
        return (north - y) * cos - (east - x) * sin;
    }

    public Point point(double u, double v) {
        return new Point(x + u * cos - v * sin, y + u * sin + v * cos);
    }

    /** The frame at one of this one's points, turned a quarter to the left. */
    public Frame across(double u, double v) {
        Point origin = point(u, v);
        return new Frame(origin.x(), origin.y(), -sin, cos);
    }

    /** The frame at one of this one's points. */
    public Frame moved(double u, double v) {
        Point origin = point(u, v);
        return new Frame(origin.x(), origin.y(), cos, sin);
    }

    public Outline toLocal(Outline outline) {
        return map(outline, (east, north) -> new Point(u(east, north), v(east, north)));
    }

    public Outline toWorld(Outline outline) {
        return map(outline, this::point);
    }

    /** Where a corner goes. */
    private interface Mapping {
        Point of(double first, double second);
    }

    private static Outline map(Outline outline, Mapping mapping) {
        double[][] rings = new double[outline.rings().length][];
        for (int r = 0; r < rings.length; r++) {
            rings[r] = outline.rings()[r].clone();
            for (int i = 0; i < rings[r].length; i += 2) {
                Point corner = mapping.of(rings[r][i], rings[r][i + 1]);
                rings[r][i] = corner.x();
                rings[r][i + 1] = corner.y();
            }
        }
        return new Outline(rings);
    }
}
