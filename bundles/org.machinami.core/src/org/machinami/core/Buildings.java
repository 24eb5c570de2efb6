package org.machinami.core;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

import org.machinami.geometry.Frame;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Outlines;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.city.Building;
import org.machinami.model.city.Mass;

/** The measures of a building of the model. */
public final class Buildings {
    /** A round mass is a prism of this many sides. */
    public static final int ROUND_SIDES = 20;

    /** Metres of blank wall at each corner. */
    public static final double CORNER = 0.3;

    private Buildings() {
    }

    public static Frame frame(Building building) {
        return Frame.of(building.getX(), building.getY(), building.getHeading());
    }

    public static int floors(Building building) {
        return building.getMasses().stream().mapToInt(mass -> mass.getFirstFloor() + mass.getFloors()).max().orElse(0);
    }

    /** From the ground floor to the top of the roof, without fittings. */
    public static double height(Building building) {
        return building.getMasses().stream().mapToDouble(mass -> mass.getRise()
                + (mass.getFirstFloor() + mass.getFloors()) * building.getFloorHeight()).max().orElse(0);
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

    /** Of all its floors together. */
    public static double floorArea(Building building) {
        return building.getMasses().stream().mapToDouble(mass -> Outline.area(corners(mass)) * mass.getFloors()).sum();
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

    /** The ground that its walls enclose, in the city's metres. */
    public static Outline footprint(Building building) {
        List<Outline> grounded = building.getMasses().stream().filter(mass -> mass.getFirstFloor() == 0)
                .map(mass -> Outline.of(corners(mass))).toList();
        List<Outline> parts = grounded.size() > 1 ? Outlines.union(grounded)
                : List.of(Outline.of(corners(building.getMasses().get(0))));
        return frame(building).toWorld(Collections.max(parts, Comparator.comparingDouble(Outline::area)));
    }
}
