package org.machinami.scene.internal;

import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.scene.Shape;

/** The shapes of one layer, one for each square of the land, so that a view can leave out what it does not see. */
public final class Tiles {
    /** Metres. */
    public static final double SIDE = 250;

    /** Away from the town, this many squares each way make one. */
    private static final int COUNTRY = 8;

    private final String name;
    private final Rectangle2D town;
    private final Map<List<Integer>, Shape> shapes = new LinkedHashMap<>();

    Tiles(String name, Rectangle2D town) {
        this.name = name;
        this.town = town;
    }

    /** Where the buildings of a year are, with a margin; with none, nowhere. */
    public static Rectangle2D town(City city, int year) {
        List<Building> buildings = History.standing(city.getBuildings(), year);
        DoubleSummaryStatistics xs = buildings.stream().mapToDouble(Building::getX).summaryStatistics();
        DoubleSummaryStatistics ys = buildings.stream().mapToDouble(Building::getY).summaryStatistics();
        return buildings.isEmpty() ? new Rectangle2D.Double() : new Rectangle2D.Double(xs.getMin() - SIDE / 2,
                ys.getMin() - SIDE / 2, xs.getMax() - xs.getMin() + SIDE, ys.getMax() - ys.getMin() + SIDE);
    }

    Shape at(double x, double y) {
        int scale = town.contains(x, y) ? 1 : COUNTRY;
        return shapes.computeIfAbsent(List.of((int) Math.floor(x / SIDE / scale), (int) Math.floor(y / SIDE / scale),
                scale),
                key -> new Shape(name));
    }

    List<Shape> shapes() {
        return List.copyOf(shapes.values());
    }
}
