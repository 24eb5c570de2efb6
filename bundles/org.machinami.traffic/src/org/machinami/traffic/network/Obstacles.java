package org.machinami.traffic.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.graph.MinHeap;
import org.machinami.geometry.plane.Frame;
import org.machinami.land.Walls;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Structure;
import org.machinami.streets.Mouth;

/** Walls and the edges of roads, which the path from a door must not cross. */
final class Obstacles {
    /** Metres from a wall to a doorstep, and to a path that goes round its corner. */
    private static final double STEP = 0.05;
    private static final double BERTH = 0.35;
    private static final double SURROUNDINGS = 8;
    private static final int MAX_BENDS = 60;

    private final Nearby<Outline> wings;
    private final Nearby<Track> edges;

    Obstacles(Network network) {
        City city = network.city();
        wings = new Nearby<>(
                History.standing(city.getBuildings(), city.getLastYear()).stream().flatMap(Obstacles::wings).toList(),
                Outline::sides);
        // Close junctions are one intersection, in which the turns are the only trace of the roads between them.
        edges = new Nearby<>(Stream.of(network.ways().stream().filter(way -> isOnGround(way.mouth())).map(Way::track),
                network.approaches().stream().filter(approach -> isOnGround(approach.mouth()))
                        .map(approach -> approach.lanes().get(0).track()),
                network.turns().stream()
                        .filter(turn -> turn.links().stream().anyMatch(link -> link.getStructure() == Structure.GROUND))
                        .map(Turn::sweep))
                .flatMap(tracks -> tracks).toList(), Track::segments);
    }

    private static boolean isOnGround(Mouth mouth) {
        return mouth.street().links().stream().anyMatch(link -> link.getStructure() == Structure.GROUND);
    }

    private static Stream<Outline> wings(Building building) {
        return building.getMasses().stream().filter(mass -> mass.getFirstFloor() == 0)
                .map(mass -> Walls.frame(building).toWorld(Outline.of(Walls.corners(mass))));
    }

    /** Just outside its door, or outside an annex that stands before that. */
    Point doorstep(Building building) {
        Point door = Walls.door(building);
        List<Outline> own = wings(building).toList();
        return Stream.iterate(STEP, out -> out + 2 * STEP)
                .map(out -> Walls.frame(building).point(door.x(), door.y() - out))
                .filter(point -> own.stream().noneMatch(wing -> wing.contains(point.x(), point.y()))).findFirst()
                .orElseThrow();
    }

    private boolean isClear(Point from, Point to) {
        // Beside a very narrow road, the way itself may graze a wall.
        if (from.distance(to) < BERTH) {
            return true;
        }
        // It ends on a way, which is no crossing of it.
        Segment line = new Segment(from, new Segment(from, to).at(1 - STEP / from.distance(to)));
        return Stream
                .concat(wings.along(line, 0).flatMap(wing -> wing.sides().stream()),
                        edges.along(line, 0).flatMap(track -> track.segments().stream()))
                .allMatch(side -> Double.isNaN(line.crossing(side)));
    }

    /** The shortest path round the corners of the buildings nearby, with both its ends; empty if there is none. */
    List<Point> path(Point from, Point to) {
        if (isClear(from, to)) {
            return List.of(from, to);
        }
        Segment direct = new Segment(from, to);
        List<Point> points = new ArrayList<>(List.of(from, to));
        wings.along(direct, SURROUNDINGS).flatMap(Obstacles::berths)
                .sorted(Comparator.comparingDouble(direct::distance)).limit(MAX_BENDS).forEach(points::add);
        double[] costs = new double[points.size()];
        int[] before = new int[points.size()];
        Arrays.fill(costs, 1, costs.length, Double.POSITIVE_INFINITY);
        MinHeap due = new MinHeap();
        due.add(0, 0);
        for (int at = due.poll(); at != 1; at = due.poll()) {
            for (int next = 1; next < costs.length; next++) {
                double cost = costs[at] + points.get(at).distance(points.get(next));
                if (cost < costs[next] && isClear(points.get(at), points.get(next))) {
                    costs[next] = cost;
                    before[next] = at;
                    due.add(next, cost + points.get(next).distance(to));
                }
            }
            if (due.isEmpty()) {
                return List.of();
            }
        }
        Deque<Point> path = new ArrayDeque<>();
        IntStream.iterate(1, at -> at != 0, at -> before[at]).forEach(at -> path.addFirst(points.get(at)));
        path.addFirst(from);
        return List.copyOf(path);
    }

    private static Stream<Point> berths(Outline wing) {
        return wing.sides().stream().map(side -> Frame.along(side).point(-BERTH, -BERTH));
    }
}
