package org.machinami.map.internal;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Region;
import org.machinami.land.Zoning;
import org.machinami.map.Viewport;
import org.machinami.model.Ground;
import org.machinami.model.city.City;

/**
 * The layers of a city's map in one year, each list from the bottom up.
 *
 * @param frame what the whole map shows, in the city's metres
 * @param ground the same in every year, so that an animation paints it once
 * @param water the same in every year too, but it lies over the blocks
 */
public record MapStack(Rectangle2D frame, List<Layer> ground, List<Layer> blocks, List<Layer> water, List<Layer> town) {
    /** The share of a boundary's size that is shown around it. */
    private static final double MARGIN = 0.04;
    /** A town with blocks that spans less than this share of the terrain is shown with only its surroundings. */
    private static final double SPECK = 0.25;
    private static final double SURROUNDINGS = 0.2;

    public static MapStack of(City city, int year) {
        Ground ground = new Ground(city.getTerrain());
        Rectangle2D frame = frame(city);
        Field heights = Field.of(ground, ground::height);
        Relief relief = Relief.of(ground, frame);
        List<RoadLine> links = city.getLinks().stream().map(RoadLine::of).toList();
        return new MapStack(frame,
                List.of(new ReliefLayer(heights, relief), new ContourLayer(ground, heights, relief, links)),
                blocks(city, year), List.of(new WaterLayer(ground, links), new ZoneLayer(city)),
                town(city, year));
    }

    private static List<Layer> blocks(City city, int year) {
        return List.of(new BlockLayer(city, year), new BuildingLayer(city, year));
    }

    private static List<Layer> town(City city, int year) {
        return List.of(new RoadLayer(city, year), new NameLayer(city, year), new CentreLayer(city));
    }

    /** The same land in another year. */
    public MapStack in(City city, int year) {
        return new MapStack(frame, ground, blocks(city, year), water, town(city, year));
    }

    /** Another city on the same land. */
    public MapStack onSameGround(City city, int year) {
        return new MapStack(frame, ground, blocks(city, year),
                List.of(new WaterLayer(new Ground(city.getTerrain()),
                city.getLinks().stream().map(RoadLine::of).toList()),
                        new ZoneLayer(city)), town(city, year));
    }

    /** The terrain, or as much of it as holds the city's boundary, or a town that would be a speck on it. */
    public static Rectangle2D frame(City city) {
        Ground ground = new Ground(city.getTerrain());
        Rectangle2D land = new Rectangle2D.Double(ground.west(), ground.south(), ground.east() - ground.west(),
                ground.north() - ground.south());
        Region boundary = Zoning.of(city).boundary();
        List<Point> corners = boundary.rings().stream().flatMap(List::stream).toList();
        if (boundary.isEmpty() && !city.getBlocks().isEmpty()) {
            corners = city.getNodes().stream().map(node -> new Point(node.getX(), node.getY())).toList();
        }
        if (corners.isEmpty()) {
            return land;
        }
        Rectangle2D town = RoadLine.bounds(corners);
        double side = Math.max(town.getWidth(), town.getHeight());
        if (boundary.isEmpty() && side > SPECK * Math.max(land.getWidth(), land.getHeight())) {
            return land;
        }
        double margin = (boundary.isEmpty() ? SURROUNDINGS : MARGIN) * side;
        town.setRect(town.getX() - margin, town.getY() - margin, town.getWidth() + 2 * margin,
                town.getHeight() + 2 * margin);
        return land.intersects(town) ? land.createIntersection(town) : land;
    }

    public void paint(Canvas canvas) {
        paintGround(canvas);
        paintOverGround(canvas);
    }

    public void paintGround(Canvas canvas) {
        paint(ground, canvas);
    }

    public void paintOverGround(Canvas canvas) {
        paint(blocks, canvas);
        paint(water, canvas);
        paint(town, canvas);
    }

    private static void paint(List<Layer> layers, Canvas canvas) {
        for (Layer layer : layers) {
            canvas.checkCancelled();
            layer.paint(canvas);
        }
    }

    /** The keys of the roads, of the blocks and of the land. */
    public List<List<Layer.Key>> keys(Viewport viewport) {
        List<List<Layer.Key>> groups = new ArrayList<>();
        for (List<Layer> layers : List.of(town, blocks,
                Stream.concat(ground.stream(), water.stream()).toList())) {
            groups.add(layers.stream().flatMap(layer -> layer.keys(viewport).stream()).toList());
        }
        return groups;
    }
}
