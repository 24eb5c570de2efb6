package org.machinami.scene.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;

import org.machinami.geometry.Point;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;
import org.machinami.streets.Street;

/** Draws a street between two distances, in bands along it. */
record Paving(Pen pen, Street street) {
    static final int ASPHALT = 0x58595B;
    static final int FLAGS = 0xB0ACA2;
    static final int KERB = 0xC4C2BB;
    /** Metres that edges reach below the surface, so that no crack shows beside them. */
    static final double SKIRT = 0.3;
    /** Metres that they lean out, since the ground's corners are rounded and may stop a hair short. */
    static final double FLARE = 0.03;

    Paving with(Surface surface, int colour) {
        return new Paving(pen.with(surface, colour), street);
    }

    Vector at(double distance, double offset, double lift) {
        Point point = street.point(distance, offset);
        return new Vector(point.x(), point.y(), street.height(distance) + lift);
    }

    /** Some distances with the street's bends between them, in order. */
    double[] cuts(double from, double to) {
        return DoubleStream.concat(DoubleStream.of(from, to),
                Arrays.stream(street.stations()).filter(at -> at > from + 0.01 && at < to - 0.01)).sorted().toArray();
    }

    /** Level across, between two offsets in either order. */
    void flat(double from, double to, double one, double other, double lift) {
        band(from, to, Math.min(one, other), lift, Math.max(one, other), lift);
    }

    /** Between two lines along the street. Seen along the street, it faces to the right of first to second. */
    void band(double from, double to, double first, double firstLift, double second, double secondLift) {
        double[] cuts = cuts(from, to);
        for (int i = 1; i < cuts.length && to > from; i++) {
            pen.face(at(cuts[i - 1], first, firstLift), at(cuts[i], first, firstLift), at(cuts[i], second, secondLift),
                    at(cuts[i - 1], second, secondLift));
        }
    }

    /** A closed bar along the street. */
    void bar(double from, double to, double one, double other, double bottom, double top) {
        double right = Math.min(one, other);
        double left = Math.max(one, other);
        band(from, to, right, bottom, right, top);
        band(from, to, right, top, left, top);
        band(from, to, left, top, left, bottom);
        band(from, to, left, bottom, right, bottom);
        cap(from, right, left, bottom, top);
        cap(to, left, right, bottom, top);
    }

    /** Across the street. It faces the street's start if the first offset is the smaller. */
    void cap(double distance, double first, double second, double bottom, double top) {
        pen.face(at(distance, second, bottom), at(distance, first, bottom), at(distance, first, top),
                at(distance, second, top));
    }
}
