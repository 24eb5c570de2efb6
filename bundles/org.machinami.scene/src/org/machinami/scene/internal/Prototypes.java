package org.machinami.scene.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.machinami.scene.Mesh;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;

/**
 * The shapes that repeat. Those on a wall are 1 wide and 1 high, centred on x = 0, and stand out towards -y by their
 * true depth. Fittings are 1 wide and stand on z = 0.
 */
final class Prototypes {
    static final int GLASS = 0x43586B;
    /** Metres that a frame lies before its wall, and glass before its frame. */
    static final double LAYER = 0.04;

    private static final int FRAME = 0xE4E4E0;
    static final int STEEL = 0x8D9296;

    static final Shape PANE = draw("pane", pen -> pen.with(Surface.GLASS, GLASS).panel(-0.5, 0.5, 0, 1, -LAYER));

    static final Shape WINDOW = draw("window", pen -> {
        pen.with(Surface.PAINT, FRAME).panel(-0.5, 0.5, 0, 1, -LAYER);
        pen.with(Surface.GLASS, GLASS).panel(-0.45, -0.02, 0.06, 0.94, -2 * LAYER);
        pen.with(Surface.GLASS, GLASS).panel(0.02, 0.45, 0.06, 0.94, -2 * LAYER);
    });

    static final Shape BAY_WINDOW = draw("bay window", pen -> {
        double[] plan = {-0.5, 0, -0.36, -0.5, 0.36, -0.5, 0.5, 0};
        pen.with(Surface.PAINT, FRAME).solid(Pen.ring(plan, 0), Pen.ring(plan, 0.12));
        pen.with(Surface.GLASS, GLASS).band(Pen.ring(plan, 0.12), Pen.ring(plan, 0.9));
        pen.with(Surface.PAINT, FRAME).solid(Pen.ring(plan, 0.9), Pen.ring(plan, 1));
    });

    /** A tray that is open at the top, in white so that it takes its wall's colour. */
    static final Shape BALCONY = draw("balcony", pen -> {
        double[] outer = {-0.5, -1.15, 0.5, -1.15, 0.5, 0, -0.5, 0};
        double[] inner = {-0.47, -1.05, 0.47, -1.05, 0.47, -0.02, -0.47, -0.02};
        pen.with(Surface.CONCRETE, 0xFFFFFF).solid(Pen.ring(outer, 0), Pen.ring(outer, 1), Pen.ring(inner, 1),
                Pen.ring(inner, 0.15));
    });

    static final Shape DOOR = draw("door", pen -> {
        pen.with(Surface.PAINT, FRAME).panel(-0.5, 0.5, 0, 1, -LAYER);
        pen.with(Surface.WOOD, 0x5C4030).panel(-0.42, 0.42, 0, 0.95, -2 * LAYER);
    });

    static final Shape TANK = draw("tank", pen -> {
        pen.with(Surface.METAL, STEEL).box(-0.35, -0.35, 0.35, 0.35, 0, 0.35);
        pen.with(Surface.PAINT, 0xDDD8C4).solid(Pen.circle(0, 0, 0.5, 10, 0.35), Pen.circle(0, 0, 0.5, 10, 1.15),
                Pen.circle(0, 0, 0.1, 10, 1.3));
    });

    static final Shape ANTENNA = draw("antenna", pen -> {
        Pen steel = pen.with(Surface.METAL, STEEL);
        steel.solid(Pen.circle(0, 0, 0.05, 4, 0), Pen.circle(0, 0, 0.02, 4, 3));
        for (int bar = 0; bar < 3; bar++) {
            steel.box(-0.45 + 0.1 * bar, -0.02, 0.45 - 0.1 * bar, 0.02, 1.8 + 0.35 * bar, 1.84 + 0.35 * bar);
        }
    });

    static final Shape CHIMNEY = draw("chimney", pen -> {
        pen.with(Surface.CONCRETE, 0xC9C5BC).solid(Pen.circle(0, 0, 0.36, 10, 0), Pen.circle(0, 0, 0.26, 10, 4.2));
        pen.with(Surface.PAINT, 0xB2452F).solid(Pen.circle(0, 0, 0.26, 10, 4.2), Pen.circle(0, 0, 0.24, 10, 5));
    });

    static final List<Shape> SIGNBOARDS = IntStream.of(0xC23B2E, 0x24579A, 0x2C8358, 0xE0A420)
            .mapToObj(colour -> draw("signboard", pen -> {
                pen.with(Surface.METAL, STEEL).box(-0.4, -0.01, -0.37, 0.02, 0, 0.1);
                pen.with(Surface.METAL, STEEL).box(0.37, -0.01, 0.4, 0.02, 0, 0.1);
                pen.with(Surface.PAINT, colour).box(-0.5, -0.02, 0.5, 0.03, 0.1, 0.4);
                for (int letter = 0; letter < 4; letter++) {
                    pen.with(Surface.PAINT, 0xF4F2EA).panel(-0.38 + 0.2 * letter, -0.22 + 0.2 * letter, 0.17, 0.33,
                            -0.03);
                }
            })).toList();

    /** Each is 1 high. */
    static final List<Shape> TREES = IntStream.of(0x4F7A3A, 0x3E6A3C, 0x6A8A3E).mapToObj(colour -> draw("tree", pen -> {
        pen.with(Surface.WOOD, 0x5A4632).band(Pen.circle(0, 0, 0.03, 4, -0.15), Pen.circle(0, 0, 0.02, 4, 0.35));
        crown(pen.shape().mesh(Surface.FOLIAGE), colour);
    })).toList();

    /** At its true size. Its arm reaches out towards +y. */
    static final Shape LAMP = draw("lamp", pen -> {
        Pen steel = pen.with(Surface.METAL, STEEL);
        steel.band(Pen.circle(0, 0, 0.09, 5, -0.1), Pen.circle(0, 0, 0.05, 5, 7.5));
        steel.box(-0.04, -0.05, 0.04, 1.2, 7.45, 7.53);
        pen.with(Surface.PAINT, FRAME).box(-0.14, 1.1, 0.14, 1.8, 7.4, 7.55);
    });

    private Prototypes() {
    }

    /** A lumpy ball, shaded as a smooth one and darker underneath. */
    private static void crown(Mesh mesh, int colour) {
        int sides = 7;
        int rings = 5;
        SplittableRandom random = new SplittableRandom(colour);
        for (int i = 0; i < sides * (rings + 1); i++) {
            int ring = i / sides;
            double around = 2 * Math.PI * (i + ring / 2.0) / sides;
            double radius = StrictMath.sin(Math.PI * ring / rings);
            Vector out = new Vector(radius * StrictMath.cos(around), radius * StrictMath.sin(around),
                    -StrictMath.cos(Math.PI * ring / rings));
            mesh.addVertex(new Vector(0, 0, 0.65).plus(out.times(0.35 + 0.14 * radius * (random.nextDouble() - 0.5))),
                    out, Pen.shade(colour, 0.95 + 0.2 * out.z()), Mesh.NO_OWNER);
        }
        for (int i = 0; i < sides * rings; i++) {
            int next = i - i % sides + (i + 1) % sides;
            if (i >= sides) {
                mesh.addTriangle(i, next, i + sides);
            }
            if (i < sides * (rings - 1)) {
                mesh.addTriangle(next, next + sides, i + sides);
            }
        }
    }

    static Shape draw(String name, Consumer<Pen> drawing) {
        Shape shape = new Shape(name);
        drawing.accept(new Pen(shape, Pen.WORLD, Surface.PAINT, 0xFFFFFF, Mesh.NO_OWNER));
        return shape;
    }
}
