package org.machinami.edit;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

import org.machinami.core.Buildings;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;
import org.machinami.geometry.plane.Outlines;
import org.machinami.land.Walls;
import org.machinami.model.Blocks;
import org.machinami.model.History;
import org.machinami.model.city.Block;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.model.city.Link;
import org.machinami.model.city.Lot;
import org.machinami.model.city.Mass;
import org.machinami.model.city.Node;

/** Finds what stands at a place in a year. */
public record Places(City city, int year) {
    /**
     * A road, or else a building, or else a block.
     *
     * @param slack metres by which a road may be missed where there is no building
     */
    public Optional<Element> at(Point place, double slack) {
        return buildingAt(place).map(Element.class::cast).or(() -> linksAt(place, slack).findFirst())
                .or(() -> blockAt(place));
    }

    /** The nearest first. */
    public Stream<Link> linksAt(Point place, double slack) {
        return city.getLinks().stream().filter(link -> History.stands(link, year) && line(link)
                .distance(place) <= link.getWidth() / 2 + slack)
                .sorted(Comparator.comparingDouble(link -> line(link).distance(place)));
    }

    public Optional<Building> buildingAt(Point place) {
        return city.getBuildings().stream().filter(building -> History.stands(building, year)
                && isWithin(building, place)).findFirst();
    }

    private static boolean isWithin(Building building, Point place) {
        double east = place.x() - building.getX();
        double north = place.y() - building.getY();
        return building.getMasses().stream()
                .anyMatch(mass -> Math.max(Math.abs(east), Math.abs(north)) <= Math.abs(mass.getU())
                + Math.abs(mass.getV()) + mass.getWidth() + mass.getDepth() && Walls.frame(building)
                .toWorld(Outline.of(Walls.corners(mass))).contains(place.x(), place.y()));
    }

    public Optional<Block> blockAt(Point place) {
        return city.getBlocks().stream().filter(block -> History.stands(block, year) && new Outline(Blocks.rings(block))
                .contains(place.x(), place.y())).findFirst();
    }

    /** The nearest of those where a standing road ends or bends. */
    public Optional<Node> nodeAt(Point place, double slack) {
        return linksAt(place, slack).flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
                .filter(node -> point(node).distance(place) <= slack)
                .min(Comparator.comparingDouble(node -> point(node).distance(place)));
    }

    public static Point point(Node node) {
        return new Point(node.getX(), node.getY());
    }

    public static Segment line(Link link) {
        return new Segment(point(link.getFrom()), point(link.getTo()));
    }

    /** The land of a link, with some metres more on each side and at each end. */
    static Outline strip(Link link, double beside, double beyond) {
        double half = link.getWidth() / 2 + beside;
        double end = line(link).length() + beyond;
        return Frame.along(line(link)).toWorld(Outline.of(-beyond, -half, end, -half, end, half, -beyond, half));
    }

    /** The mass that reaches highest. */
    public static Mass top(Building building) {
        return Collections.max(building.getMasses(), Comparator.comparingInt(mass -> mass.getFirstFloor()
                + mass.getFloors()));
    }

    /** A place that lies well inside an element, by which an edit can name it. */
    public static Point inside(Element element) {
        return element instanceof Link link ? line(link).at(0.5) : Outlines.triangles(outline(element)).stream()
                .map(Outline::of).max(Comparator.comparingDouble(Outline::area)).orElseThrow().centroid();
    }

    /** Of a link's surface, where it is nearest to a place. */
    public static double height(Link link, Point place) {
        double share = Math.max(0, Math.min(1, line(link).along(place) / line(link).length()));
        return link.getFrom().getZ() + share * (link.getTo().getZ() - link.getFrom().getZ());
    }

    /** The land that an element covers. */
    public static Outline outline(Element element) {
        if (element instanceof Link link) {
            return strip(link, 0, 0);
        }
        if (element instanceof Building building) {
            return Buildings.footprint(building);
        }
        return new Outline(element instanceof Lot lot ? lot.getOutline() : Blocks.rings((Block) element));
    }
}
