package org.machinami.core;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

import org.machinami.geometry.Frame;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Outlines;
import org.machinami.model.city.Building;
import org.machinami.model.city.Mass;

/** The measures of a building of the model. */
public final class Buildings {
    /** A round mass is a prism of this many sides. */
    public static final int ROUND_SIDES = 20;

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

    /** The ground that its walls enclose, in the city's metres. */
    public static Outline footprint(Building building) {
        List<Outline> grounded = building.getMasses().stream().filter(mass -> mass.getFirstFloor() == 0)
                .map(mass -> Outline.of(corners(mass))).toList();
        List<Outline> parts = grounded.size() > 1 ? Outlines.union(grounded)
                : List.of(Outline.of(corners(building.getMasses().get(0))));
        return frame(building).toWorld(Collections.max(parts, Comparator.comparingDouble(Outline::area)));
    }
}
