package org.machinami.scene.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.machinami.geometry.plane.Frame;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;
import org.machinami.streets.Street;

/**
 * Traffic signals at their true size, with the arm towards +y. Each faces the traffic for which it is on the driving
 * side.
 */
public final class Signals {
    private static final int[] LIT = {0x19E0A0, 0xFFB81E, 0xFF3220};
    private static final int[] DARK = {0x16302A, 0x3A3018, 0x381A18};
    private static final List<Shape> POSTS = IntStream.range(0, 4).mapToObj(i -> Prototypes.draw("signal", pen -> {
        Pen steel = pen.with(Surface.METAL, Prototypes.STEEL);
        steel.solid(Pen.circle(0, 0, 0.11, 6, -0.1), Pen.circle(0, 0, 0.08, 6, 5.9));
        steel.box(-0.05, 0, 0.05, 2.5, 5.35, 5.45);
        pen.with(Surface.PAINT, 0x55595C).box(-0.15, 2.4, 0.15, 3.9, 5.13, 5.67);
        lamps(pen, i / 2 == 1 ? 1 : -1, i % 2 == 1 ? 0 : 2, 0.19);
    })).toList();
    private static final List<Shape> LAMPS = IntStream.range(0, 6)
            .mapToObj(i -> Prototypes.draw("lamps", pen -> lamps(pen, i / 3 == 1 ? 1 : -1, i % 3, 0.23))).toList();

    private Signals() {
    }

    static Shape post(boolean driveOnLeft, boolean green) {
        return POSTS.get((driveOnLeft ? 2 : 0) + (green ? 1 : 0));
    }

    /**
     * They hide those of the post.
     *
     * @param lit 0 for green, 1 for amber and 2 for red
     */
    public static Shape lamps(boolean driveOnLeft, int lit) {
        return LAMPS.get((driveOnLeft ? 3 : 0) + lit);
    }

    /** Where the post of one end of a street stands. */
    public static Frame footing(Street street, int end, boolean driveOnLeft) {
        return Kerbside.footing(street, street.from(end, Street.RECTANGLE), Street.approachSide(end, driveOnLeft));
    }

    /**
     * @param facing 1 if they face +x, and -1 if they face -x
     * @param size their radius, and how far they stand out
     */
    private static void lamps(Pen pen, int facing, int lit, double size) {
        for (int i = 0; i < LIT.length; i++) {
            Vector[] lamp = Pen.circle(3.15 + facing * (i - 1) * 0.46, 5.4, size, 8, 0);
            Arrays.setAll(lamp,
                    corner -> new Vector(facing * size, lamp[corner].x(), 5.4 + facing * (lamp[corner].y() - 5.4)));
            pen.with(Surface.LIGHT, i == lit ? LIT[i] : DARK[i]).face(lamp);
        }
    }
}
