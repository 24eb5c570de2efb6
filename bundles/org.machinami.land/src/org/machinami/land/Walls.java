package org.machinami.land;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;
import org.machinami.model.city.Building;
import org.machinami.model.city.Mass;

/** Where the walls of a building stand, with their bays and the door. */
public final class Walls {
    /** A round mass is a prism of this many sides. */
    public static final int ROUND_SIDES = 20;

    /** Metres of blank wall at each corner. */
    public static final double CORNER = 0.3;

    private Walls() {
    }

    public static Frame frame(Building building) {
        return Frame.of(building.getX(), building.getY(), building.getHeading());
    }

    /** In the building's frame: x and y in turn, counter-clockwise. A box begins with its wall on the street. */
    public static double[] corners(Mass mass) {
        double right = mass.getU() + mass.getWidth();
        double back = mass.getV() + mass.getDepth();
        if (!mass.isRound()) {
            return new double[] {mass.getU(), mass.getV(), right, mass.getV(), right, back, mass.getU(), back};
        }
        double[] corners = new double[2 * ROUND_SIDES];
        for (int i = 0; i < ROUND_SIDES; i++) {
            double angle = 2 * Math.PI * (i - 0.5) / ROUND_SIDES;
            corners[2 * i] = mass.getU() + mass.getWidth() / 2 * (1 + StrictMath.sin(angle));
            corners[2 * i + 1] = mass.getV() + mass.getDepth() / 2 * (1 - StrictMath.cos(angle));
        }
        return corners;
    }

    /** How many bays a wall of some length has. */
    public static int bays(Building building, double wall) {
        return (int) Math.max(1, Math.min(500, Math.round((wall - 2 * CORNER) / building.getBayWidth())));
    }

    /** The middle of its door, in its frame: in the middle bay of the main wing's first wall. */
    public static Point door(Building building) {
        Segment wall = Outline.side(corners(building.getMasses().get(0)), 0);
        int bays = bays(building, wall.length());
        return wall.at(building.getFigure() != null ? 0.5
                : (CORNER + (bays / 2 + 0.5) * (wall.length() - 2 * CORNER) / bays) / wall.length());
    }
}
