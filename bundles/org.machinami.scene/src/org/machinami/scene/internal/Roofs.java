package org.machinami.scene.internal;

import java.util.Arrays;

import org.machinami.geometry.plane.Frame;
import org.machinami.land.Walls;
import org.machinami.model.city.Mass;
import org.machinami.scene.Vector;

/** The roofs that are not flat, each as closed solids on top of its mass. */
final class Roofs {
    /** Metres that eaves stand out; less than a wall keeps from its lot's edge. */
    private static final double EAVES = 0.42;
    private static final double THICKNESS = 0.14;
    private static final int DOME_RINGS = 6;

    private Roofs() {
    }

    /** @param wall for the gables */
    static void draw(Pen roof, Pen wall, Mass mass, double top) {
        double u = mass.getU() + mass.getWidth() / 2;
        double v = mass.getV() + mass.getDepth() / 2;
        // In this frame the ridge runs along the first axis, through the origin.
        Frame ridge = mass.isRidgeAcross() ? roof.frame().across(u, v) : roof.frame().moved(u, v);
        double length = (mass.isRidgeAcross() ? mass.getDepth() : mass.getWidth()) / 2;
        double span = (mass.isRidgeAcross() ? mass.getWidth() : mass.getDepth()) / 2;
        switch (mass.getRoof()) {
            case HIPPED -> hipped(roof.in(ridge), length + EAVES, span + EAVES, top, mass.getRise());
            case GABLED -> gabled(roof.in(ridge), wall.in(ridge), length, span, top, mass.getRise());
            case DOME -> dome(roof.in(ridge), Math.min(length, span) - 0.3, top, mass.getRise());
            case SPIRE -> {
                Vector[] base = Pen.ring(Walls.corners(mass), top);
                Vector[] apex = new Vector[base.length];
                Arrays.fill(apex, new Vector(u, v, top + mass.getRise()));
                roof.solid(base, apex);
            }
            default -> { }
        }
    }

    private static void hipped(Pen pen, double length, double span, double top, double rise) {
        double[] eaves = {-length, -span, length, -span, length, span, -length, span};
        double ridge = length - span < 0.1 ? 0 : length - span;
        double[] crest = {0 - ridge, 0, ridge, 0, ridge, 0, 0 - ridge, 0};
        pen.solid(Pen.ring(eaves, top - THICKNESS), Pen.ring(eaves, top), Pen.ring(crest, top + rise));
    }

    private static void gabled(Pen roof, Pen wall, double length, double span, double top, double rise) {
        double under = top + rise - THICKNESS;
        double[] plan = {-length, -span, length, -span, length, span, -length, span};
        wall.solid(Pen.ring(plan, top), Pen.ring(new double[] {-length, 0, length, 0, length, 0, -length, 0}, under));
        double end = length + EAVES;
        double edge = span + EAVES;
        double eaves = under - (under - top) * edge / span;
        for (int side = -1; side <= 1; side += 2) {
            Vector[] slope = {new Vector(side * end, side * edge, eaves), new Vector(-side * end, side * edge, eaves),
                new Vector(-side * end, 0, under), new Vector(side * end, 0, under)};
            roof.solid(slope, Arrays.stream(slope).map(corner -> corner.plus(new Vector(0, 0, THICKNESS)))
                    .toArray(Vector[]::new));
        }
    }

    private static void dome(Pen pen, double radius, double top, double rise) {
        Vector[][] rings = new Vector[DOME_RINGS + 1][];
        Arrays.setAll(rings, i -> Pen.circle(0, 0,
                i == DOME_RINGS ? 0 : radius * StrictMath.cos(Math.PI / 2 * i / DOME_RINGS), Walls.ROUND_SIDES,
                top + rise * StrictMath.sin(Math.PI / 2 * i / DOME_RINGS)));
        pen.solid(rings);
    }
}
