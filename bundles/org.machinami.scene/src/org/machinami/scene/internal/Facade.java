package org.machinami.scene.internal;

import org.machinami.core.Buildings;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;
import org.machinami.land.Walls;
import org.machinami.lsystem.Seeds;
import org.machinami.model.city.Building;
import org.machinami.model.city.Mass;
import org.machinami.model.city.Window;
import org.machinami.scene.Detail;
import org.machinami.scene.Instance;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;

/** One wall of a mass, divided into floors and bays, with its windows and perhaps the door. */
final class Facade {
    private static final double CORNER = Walls.CORNER;
    private static final double DOOR_HEIGHT = 2.15;
    private static final double MULLION = 0.06;
    private static final int MULLION_COLOUR = 0xB4B8BA;
    private static final int STEP_COLOUR = 0xA8A59E;
    /** A building with at least this many floors, or a wall this many metres long, has a wide glass entrance. */
    private static final int LOBBY_FLOORS = 4;
    private static final double LOBBY_WALL = 15;
    private static final int FRAMED_FLOORS = 6;

    private final Building building;
    private final Mass mass;
    private final Detail detail;
    private final Segment wall;
    /** Its u runs along the wall, and its v into the building. */
    private final Pen pen;
    private final int bays;
    private final double bay;
    private final long seed;
    private final boolean facesStreet;

    /** @param wall in the building's frame */
    Facade(Pen own, Building building, Mass mass, Segment wall, Detail detail) {
        this.building = building;
        this.mass = mass;
        this.detail = detail;
        this.wall = wall;
        pen = own.in(Frame.along(new Segment(own.frame().point(wall.from().x(), wall.from().y()),
                own.frame().point(wall.to().x(), wall.to().y()))));
        bays = Walls.bays(building, wall.length());
        bay = (wall.length() - 2 * CORNER) / bays;
        facesStreet = wall.to().x() > wall.from().x();
        seed = Seeds.split(building.getSeed(), Math.round(100 * (wall.from().x() + 7 * wall.to().y())));
    }

    void draw(Window kind, boolean hasDoor) {
        if (bay < 0.4) {
            return;
        }
        int door = hasDoor ? bays / 2 : -1;
        if (kind == Window.CURTAIN_WALL) {
            curtainWall(hasDoor);
        }
        for (int floor = mass.getFirstFloor(); floor < mass.getFirstFloor() + mass.getFloors(); floor++) {
            boolean isEntrance = hasDoor && floor == 0;
            if (kind == Window.RIBBON && !isEntrance) {
                ribbon(floor);
            } else if (kind != Window.NONE && (kind != Window.CURTAIN_WALL || isEntrance)) {
                for (int i = 0; i < bays; i++) {
                    if (!(isEntrance && i == door)) {
                        window(kind, floor, i);
                    }
                }
            }
        }
        if (hasDoor) {
            door(CORNER + (door + 0.5) * bay);
        }
    }

    private double level(int floor) {
        return building.getLevel() + floor * building.getFloorHeight();
    }

    /** Whether another mass stands against the wall there. */
    private boolean isHidden(double along, double halfWidth, int floor) {
        Frame frame = Frame.along(wall);
        for (Mass other : building.getMasses()) {
            // A pitched roof also hides the floor above it.
            int reach = other.getFirstFloor() + other.getFloors() + (other.getRise() > 1 ? 1 : 0);
            if (other != mass && floor >= other.getFirstFloor() && floor < reach) {
                for (int end = -1; end <= 1; end++) {
                    Point outside = frame.point(along + end * halfWidth, -0.2);
                    if (outside.x() > other.getU() && outside.x() < other.getU() + other.getWidth()
                            && outside.y() > other.getV() && outside.y() < other.getV() + other.getDepth()
                            && !other.isRound()) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private void window(Window kind, int floor, int index) {
        long own = Seeds.split(seed, 1000L * floor + index);
        double middle = CORNER + (index + 0.5) * bay;
        // Few windows come in columns, unless they are meant to vary.
        double luck = Seeds.uniform(building.getVariety() > 0 ? own : Seeds.split(seed, -2 - index));
        if (luck >= building.getGlazing() || isHidden(middle, bay / 2, floor)) {
            return;
        }
        double size = 1 - 0.55 * building.getVariety() * Seeds.uniform(Seeds.split(own, 0));
        double height = building.getFloorHeight();
        int tint = Pen.shade(Instance.UNTINTED, 0.8 + 0.2 * Seeds.uniform(Seeds.split(own, 1)));
        // Among windows that vary, only the larger ones stand out.
        boolean standsOut = detail == Detail.FULL && size > 0.72;
        // Frames are left out where no one in the street could make them out.
        Shape flat = detail == Detail.FULL && facesStreet && floor < FRAMED_FLOORS ? Prototypes.WINDOW
                : Prototypes.PANE;
        if (kind == Window.BALCONY && floor > 0 && size > 0.72) {
            pen.place(flat, new Vector(middle, 0, level(floor) + 0.1), new Vector(0.7 * bay, 1, 0.72 * height), tint);
            if (standsOut) {
                pen.place(Prototypes.BALCONY, new Vector(middle, 0, level(floor) - 0.1),
                        new Vector(bay - 0.06, 1, 1.15),
                        building.getWallColour());
            }
        } else {
            double tall = Math.min(2, 0.45 * height) * (0.4 + 0.6 * size);
            pen.place(kind == Window.BAY && standsOut ? Prototypes.BAY_WINDOW : flat,
                    new Vector(middle, 0, level(floor) + 0.77 * height - tall),
                    new Vector(Math.min(2.4, 0.62 * bay) * size, 1, tall), tint);
        }
    }

    private void ribbon(int floor) {
        double sill = level(floor) + 0.3 * building.getFloorHeight();
        double tall = 0.48 * building.getFloorHeight();
        for (int first = 0; first < bays; first++) {
            int end = first;
            while (end < bays && !isHidden(CORNER + (end + 0.5) * bay, bay / 2, floor)) {
                end++;
            }
            // Right to the corners, so that it runs round the building.
            double left = first == 0 ? 0 : CORNER + first * bay;
            double right = end == bays ? wall.length() : CORNER + end * bay;
            if (end > first) {
                pen.place(Prototypes.PANE, new Vector((left + right) / 2, 0, sill), new Vector(right - left, 1, tall),
                        Instance.UNTINTED);
            }
            for (int i = first + 1; i < end && detail == Detail.FULL; i++) {
                mullion(CORNER + i * bay, sill, sill + tall);
            }
            first = end;
        }
    }

    private void curtainWall(boolean hasDoor) {
        int first = mass.getFirstFloor() + (hasDoor ? 1 : 0);
        int end = mass.getFirstFloor() + mass.getFloors();
        if (first == end) {
            return;
        }
        pen.with(Surface.GLASS, Pen.shade(Prototypes.GLASS, 1.35)).panel(0.1, wall.length() - 0.1, level(first),
                level(end) - 0.1, -Prototypes.LAYER);
        for (int floor = first + 1; floor < end; floor++) {
            pen.with(Surface.METAL, Pen.shade(building.getWallColour(), 0.75)).panel(0.1, wall.length() - 0.1,
                    level(floor) - 0.3, level(floor) + 0.1, -1.5 * Prototypes.LAYER);
        }
        for (int i = 1; i < bays && detail == Detail.FULL; i++) {
            mullion(CORNER + i * bay, level(first), level(end) - 0.1);
        }
    }

    private void mullion(double along, double bottom, double top) {
        pen.with(Surface.METAL, MULLION_COLOUR).panel(along - MULLION, along + MULLION, bottom, top,
                -2.5 * Prototypes.LAYER);
    }

    private void door(double middle) {
        boolean isLobby = Buildings.floors(building) >= LOBBY_FLOORS || wall.length() >= LOBBY_WALL;
        double width = Math.min(0.9 * bay, isLobby ? 4 : 1.1);
        double height = Math.min(0.9 * building.getFloorHeight(), isLobby ? 3 : DOOR_HEIGHT);
        pen.place(isLobby ? Prototypes.WINDOW : Prototypes.DOOR, new Vector(middle, 0, building.getLevel()),
                new Vector(width, 1, height), Instance.UNTINTED);
        if (detail == Detail.FULL) {
            Pen stone = pen.with(Surface.CONCRETE, STEP_COLOUR);
            stone.box(middle - width / 2, -0.4, middle + width / 2, 0, building.getFooting(), building.getLevel()
                    - 0.02);
            stone.box(middle - 0.55 * width, -0.45, middle + 0.55 * width, 0, building.getLevel() + height + 0.03,
                    building.getLevel() + height + 0.15);
        }
    }
}
