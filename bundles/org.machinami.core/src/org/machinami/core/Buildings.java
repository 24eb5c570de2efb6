package org.machinami.core;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

import org.machinami.geometry.Outline;
import org.machinami.geometry.plane.Outlines;
import org.machinami.land.Walls;
import org.machinami.model.city.Building;

/** The measures of a building of the model. */
public final class Buildings {
    private Buildings() {
    }

    public static int floors(Building building) {
        return building.getMasses().stream().mapToInt(mass -> mass.getFirstFloor() + mass.getFloors()).max().orElse(0);
    }

    /** From the ground floor to the top of the roof, without fittings. */
    public static double height(Building building) {
        return building.getMasses().stream().mapToDouble(mass -> mass.getRise()
                + (mass.getFirstFloor() + mass.getFloors()) * building.getFloorHeight()).max().orElse(0);
    }

    /** Of all its floors together. */
    public static double floorArea(Building building) {
        return building.getMasses().stream()
                .mapToDouble(mass -> Outline.area(Walls.corners(mass)) * mass.getFloors()).sum();
    }

    /** The ground that its walls enclose, in the city's metres. */
    public static Outline footprint(Building building) {
        List<Outline> grounded = building.getMasses().stream().filter(mass -> mass.getFirstFloor() == 0)
                .map(mass -> Outline.of(Walls.corners(mass))).toList();
        List<Outline> parts = grounded.size() > 1 ? Outlines.union(grounded)
                : List.of(Outline.of(Walls.corners(building.getMasses().get(0))));
        return Walls.frame(building).toWorld(Collections.max(parts, Comparator.comparingDouble(Outline::area)));
    }
}
