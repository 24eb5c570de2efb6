package org.machinami.scene.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

import org.machinami.geometry.Outline;
import org.machinami.land.Walls;
import org.machinami.model.city.Building;
import org.machinami.model.city.Figure;
import org.machinami.model.city.Fitting;
import org.machinami.model.city.Mass;
import org.machinami.model.city.Roof;
import org.machinami.scene.Detail;
import org.machinami.scene.Instance;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;

/** Draws buildings. Every foundation, mass and roof is a closed solid; windows and doors lie on them. */
public final class BuildingShapes {
    private static final int FOUNDATION = 0x99968F;
    private static final double PARAPET = 0.5;
    private static final double PARAPET_WIDTH = 0.3;
    private static final double DECK = 0.05;
    /** Metres: the prototype of a figure is this wide, whatever unit its file had. */
    private static final double FIGURE_WIDTH = 20;

    private final Map<Figure, Shape> figures = new ConcurrentHashMap<>();

    public void add(Shape shape, Building building, int owner, Detail detail) {
        Pen wall = new Pen(shape, Walls.frame(building), Surface.of(building.getWall()), building.getWallColour(),
                owner);
        Figure figure = building.getFigure();
        for (Mass mass : building.getMasses()) {
            double[] plan = Walls.corners(mass);
            if (detail == Detail.SKETCH) {
                sketch(wall, building, mass);
                continue;
            }
            if (mass.getFirstFloor() == 0) {
                wall.with(Surface.CONCRETE, FOUNDATION).solid(Pen.ring(plan, building.getFooting()),
                        Pen.ring(plan, building.getLevel()));
            }
            if (figure != null) {
                stand(wall, building, mass, figure);
                return;
            }
            body(wall, building, mass, detail);
            for (int side = 0; detail != Detail.MASSING && side < plan.length / 2; side++) {
                new Facade(wall, building, mass, Outline.side(plan, side), detail).draw(
                        mass.getWindows().get(mass.isRound() ? 0 : side),
                        side == 0 && mass == building.getMasses().get(0));
            }
        }
        if (detail.compareTo(Detail.MASSING) > 0) {
            building.getFittings().forEach(fitting -> fit(wall, building, fitting));
        }
    }

    private static double top(Building building, Mass mass) {
        return building.getLevel() + (mass.getFirstFloor() + mass.getFloors()) * building.getFloorHeight();
    }

    /** In one surface, so that a tile takes one call to draw. Annexes are left out. */
    private static void sketch(Pen wall, Building building, Mass mass) {
        if (mass.getFirstFloor() > 0 || mass == building.getMasses().get(0)) {
            double[] plan = Walls.corners(mass);
            Vector[] eaves = Pen.ring(plan, top(building, mass));
            // Darker, for the windows that are not there.
            wall.with(Surface.PLASTER, Pen.shade(wall.colour(), 0.85)).band(Pen.ring(plan, mass.getFirstFloor() == 0
                    ? building.getFooting() : building.getLevel() + mass.getFirstFloor() * building.getFloorHeight()),
                    eaves);
            wall.with(Surface.PLASTER, building.getRoofColour()).face(eaves);
        }
    }

    private static void body(Pen wall, Building building, Mass mass, Detail detail) {
        double[] plan = Walls.corners(mass);
        double top = top(building, mass);
        Surface covering = switch (mass.getRoof()) {
            case FLAT -> Surface.CONCRETE;
            case DOME -> Surface.METAL;
            default -> Surface.TILES;
        };
        Pen roof = wall.with(covering, building.getRoofColour());
        Vector[] bottom = Pen.ring(plan, building.getLevel() + mass.getFirstFloor() * building.getFloorHeight());
        wall.underside(bottom);
        // A tier may be flush with the wall below it, so only a roof that carries none has a parapet.
        boolean carries = building.getMasses().stream().anyMatch(other -> other.getFirstFloor() > mass.getFirstFloor()
                && Outline.of(plan).contains(other.getU() + other.getWidth() / 2, other.getV() + other.getDepth() / 2));
        if (detail != Detail.MASSING && mass.getRoof() == Roof.FLAT && !carries) {
            double[] inner = inset(mass, plan);
            wall.band(bottom, Pen.ring(plan, top + PARAPET));
            wall.band(Pen.ring(plan, top + PARAPET), Pen.ring(inner, top + PARAPET));
            wall.band(Pen.ring(inner, top + PARAPET), Pen.ring(inner, top + DECK));
            roof.face(Pen.ring(inner, top + DECK));
        } else {
            wall.band(bottom, Pen.ring(plan, top));
            roof.face(Pen.ring(plan, top));
            Roofs.draw(roof, wall, mass, top);
        }
    }

    private static double[] inset(Mass mass, double[] plan) {
        double[] middle = {mass.getU() + mass.getWidth() / 2, mass.getV() + mass.getDepth() / 2};
        double[] shares = {1 - 2 * PARAPET_WIDTH / mass.getWidth(), 1 - 2 * PARAPET_WIDTH / mass.getDepth()};
        double[] inner = new double[plan.length];
        Arrays.setAll(inner, i -> middle[i % 2] + (plan[i] - middle[i % 2]) * Math.max(0.1, shares[i % 2]));
        return inner;
    }

    private static void fit(Pen pen, Building building, Fitting fitting) {
        Mass carrier = Collections.max(building.getMasses(), Comparator.comparingInt(Mass::getFirstFloor));
        Shape prototype = switch (fitting.getKind()) {
            case TANK -> Prototypes.TANK;
            case ANTENNA -> Prototypes.ANTENNA;
            case CHIMNEY -> Prototypes.CHIMNEY;
            case SIGNBOARD -> Prototypes.SIGNBOARDS.get(Math.floorMod(building.getSeed(),
                    Prototypes.SIGNBOARDS.size()));
        };
        pen.place(prototype, new Vector(fitting.getU(), fitting.getV(), top(building, carrier)),
                new Vector(1, 1, 1).times(fitting.getSize()), Instance.UNTINTED);
    }

    private void stand(Pen pen, Building building, Mass mass, Figure figure) {
        pen.place(figures.computeIfAbsent(figure, BuildingShapes::prototype),
                new Vector(mass.getU() + mass.getWidth() / 2, mass.getV() + mass.getDepth() / 2, building.getLevel()),
                new Vector(1, 1, 1).times(mass.getWidth() / FIGURE_WIDTH), Instance.UNTINTED);
    }

    private static Shape prototype(Figure figure) {
        float[] corners = figure.getTriangles();
        double scale = FIGURE_WIDTH / IntStream.range(0, corners.length / 3)
                .mapToDouble(i -> 2 * Math.abs(corners[3 * i])).max().orElse(1);
        return Prototypes.draw(String.valueOf(figure.getName()), pen -> {
            for (int i = 0; i < figure.getColours().length; i++) {
                pen.with(Surface.PAINT, (int) figure.getColours()[i]).face(Vector.at(corners, 9 * i).times(scale),
                        Vector.at(corners, 9 * i + 3).times(scale), Vector.at(corners, 9 * i + 6).times(scale));
            }
        });
    }
}
