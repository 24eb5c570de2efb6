package org.machinami.scene.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Frame;
import org.machinami.scene.Mesh;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;

/**
 * A person as Matsunaga and Kato's figure 2 has it: a root, under which hang the upper body with its thorax and
 * shoulders, and the pelvis with its hips. Elbows and knees are added. It faces +x, and stands on z = 0.
 */
public final class Skeleton {
    /** What a part is covered by. Each is a shape of its own, so that it can be tinted. */
    public enum Cover {
        SHIRT, TROUSERS, SKIN
    }

    /**
     * @param offset from its parent, before that has turned
     * @param swing radians forwards at a phase of the stride, as {@code twist} is to the left
     */
    record Joint(String name, Vector offset, DoubleUnaryOperator swing, DoubleUnaryOperator twist, List<Part> parts,
            List<Joint> children) {
    }

    /** A box from one height to another, which tapers to its lower end. */
    record Part(Cover cover, int colour, double ahead, double top, double bottom, double depth, double width,
            double taper) {
    }

    private static final int WHITE = 0xFFFFFF;
    private static final int SKIN = 0xE0B08E;
    private static final int DARK = 0x26201C;
    private static final DoubleUnaryOperator STILL = phase -> 0;

    static final Joint ROOT = new Joint("Root", new Vector(0, 0, 0.92), STILL, STILL, List.of(), List.of(
            new Joint("UBody", new Vector(0, 0, 0.06), phase -> -0.04, STILL,
                    List.of(new Part(Cover.SHIRT, WHITE, 0, 0.18, -0.02, 0.2, 0.31, 1)), List.of(
                            new Joint("Thorax", new Vector(0, 0, 0.18), STILL, phase -> 0.12 * StrictMath.sin(phase),
                                    List.of(new Part(Cover.SHIRT, WHITE, 0, 0.26, 0, 0.21, 0.36, 0.88),
                                            new Part(Cover.SKIN, SKIN, 0.01, 0.48, 0.26, 0.18, 0.16, 0.7),
                                            new Part(Cover.SKIN, DARK, -0.015, 0.53, 0.42, 0.2, 0.18, 1)),
                                    List.of(shoulder("LShould", 1), shoulder("RShould", -1))))),
            new Joint("Pelvis", new Vector(0, 0, 0), STILL, phase -> -0.1 * StrictMath.sin(phase),
                    List.of(new Part(Cover.TROUSERS, WHITE, 0, 0.05, -0.1, 0.2, 0.32, 1)),
                    List.of(hip("LHip", 1), hip("RHip", -1)))));

    private Skeleton() {
    }

    /** An arm swings against the leg on its side. */
    private static Joint shoulder(String name, int side) {
        return new Joint(name, new Vector(0, 0.215 * side, 0.23), phase -> -0.4 * side * StrictMath.sin(phase), STILL,
                List.of(new Part(Cover.SHIRT, WHITE, 0, 0.02, -0.29, 0.1, 0.08, 0.85)),
                List.of(new Joint(name + "Elbow", new Vector(0, 0, -0.28),
                        phase -> 0.25 - 0.2 * side * StrictMath.sin(phase), STILL,
                        List.of(new Part(Cover.SKIN, SKIN, 0, 0, -0.31, 0.075, 0.06, 0.8)), List.of())));
    }

    /** A knee bends while its leg swings forwards. */
    private static Joint hip(String name, int side) {
        return new Joint(name, new Vector(0, 0.085 * side, -0.04), phase -> 0.42 * side * StrictMath.sin(phase), STILL,
                List.of(new Part(Cover.TROUSERS, WHITE, 0, 0, -0.43, 0.16, 0.145, 0.75)),
                List.of(new Joint(name + "Knee", new Vector(0, 0, -0.42),
                        phase -> -0.8 * Math.max(0, side * StrictMath.cos(phase + 0.5)), STILL,
                        List.of(new Part(Cover.TROUSERS, WHITE, 0, 0, -0.4, 0.12, 0.11, 0.8),
                                new Part(Cover.SKIN, DARK, 0.05, -0.39, -0.46, 0.24, 0.09, 1)),
                        List.of())));
    }

    /**
     * @param phase radians of a double stride
     * @param effort 1 to walk, and 0 to stand
     */
    public static Map<Cover, Shape> pose(double phase, double effort) {
        Map<Cover, Shape> shapes = new EnumMap<>(Cover.class);
        // The body sinks as the legs spread, which keeps a foot on the ground.
        double sunk = 0.88 * (1 - StrictMath.cos(0.42 * effort * StrictMath.sin(phase)));
        draw(ROOT, point -> point.minus(Vector.UP.times(sunk)), phase, effort, shapes);
        return shapes;
    }

    private static void draw(Joint joint, UnaryOperator<Vector> parent, double phase, double effort,
            Map<Cover, Shape> shapes) {
        Frame swing = Frame.of(0, 0, effort * joint.swing().applyAsDouble(phase));
        Frame twist = Frame.of(0, 0, effort * joint.twist().applyAsDouble(phase));
        UnaryOperator<Vector> own = point -> {
            Point side = swing.point(point.x(), point.z());
            Point plan = twist.point(side.x(), point.y());
            return parent.apply(new Vector(plan.x(), plan.y(), side.y()).plus(joint.offset()));
        };
        for (Part part : joint.parts()) {
            new Pen(shapes.computeIfAbsent(part.cover(), key -> new Shape("person")), Pen.WORLD, Surface.PAINT,
                    part.colour(), Mesh.NO_OWNER)
                    .solid(ring(part, part.taper(), part.bottom(), own), ring(part, 1, part.top(), own));
        }
        joint.children().forEach(child -> draw(child, own, phase, effort, shapes));
    }

    private static Vector[] ring(Part part, double scale, double z, UnaryOperator<Vector> placed) {
        double x = scale * part.depth() / 2;
        double y = scale * part.width() / 2;
        return Arrays.stream(Pen.ring(
                new double[] {part.ahead() - x, -y, part.ahead() + x, -y, part.ahead() + x, y, part.ahead() - x, y}, z))
                .map(placed).toArray(Vector[]::new);
    }
}
