package org.machinami.scene;

import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Frame;

/**
 * One use of a prototype: scaled along its own axes, turned about z and moved.
 *
 * @param frame where its x and y axes lie
 * @param tint multiplies its colours; 0xFFFFFF keeps them
 */
public record Instance(Frame frame, double z, Vector scale, int tint, int owner) {
    public static final int UNTINTED = 0xFFFFFF;

    public Vector position(Vector own) {
        Point point = frame.point(own.x() * scale.x(), own.y() * scale.y());
        return new Vector(point.x(), point.y(), z + own.z() * scale.z());
    }

    public Vector normal(Vector own) {
        double u = own.x() / scale.x();
        double v = own.y() / scale.y();
        return new Vector(u * frame.cos() - v * frame.sin(), u * frame.sin() + v * frame.cos(), own.z() / scale.z())
                .unit();
    }

    public int colour(int own) {
        int colour = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            colour |= (own >> shift & 0xFF) * (tint >> shift & 0xFF) / 255 << shift;
        }
        return colour;
    }
}
