package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.graph.GraphDistances;
import org.machinami.geometry.graph.MinHeap;
import org.machinami.geometry.graph.PlanarGraph;
import org.machinami.lsystem.Properties;
import org.machinami.model.city.Structure;

/**
 * Finds the cheapest way for one route symbol: Dijkstra's search over the centres of terrain cells, within the grade
 * limit, so that a steep pass gets switchbacks or no road. A search from all roads is never restarted. New roads only
 * lower its costs, so it goes on from where it stopped, and a whole run costs little more than one search.
 */
final class RouteSearch {
    /** A cell with a road within this many cells is on that road. */
    private static final double ON_ROAD = 0.75;
    /** What a right-angled bend costs, in cells of level road. */
    private static final double BEND = 2;

    private final Surveyor surveyor;
    private final GrowingNetwork network;
    private final Profile profile;
    private final double cellSize;
    private final Probe probe;
    private final MoveCosts moves;
    /** By cell. The costs are those of the visits, kept apart because most moves get no further than comparing them. */
    private final @Nullable Visit[] visits;
    private final float[] costs;
    private final BitSet visited = new BitSet();
    private final MinHeap open = new MinHeap();
    private int seededNodes;
    private double budget;
    private double gap;

    /**
     * The cheapest known way to a station.
     *
     * @param east with north, the direction in which it arrives; 0 at the start
     */
    private record Visit(Station station, double cost, Point origin, double length, double bridged,
            @Nullable Visit previous, float east, float north, boolean isOnGround) {
    }

    RouteSearch(Surveyor surveyor, Probe probe, Properties properties) {
        this.surveyor = surveyor;
        this.probe = probe;
        network = surveyor.network();
        profile = surveyor.profile();
        cellSize = profile.ground().cellSize();
        moves = new MoveCosts(surveyor.terrain(), profile, probe, properties);
        visits = new @Nullable Visit[profile.ground().columns() * profile.ground().rows()];
        costs = new float[visits.length];
        Arrays.fill(costs, Float.POSITIVE_INFINITY);
    }

    /** From whichever road is best to the cheapest goal; empty if the budget reaches none. */
    List<Station> fromAnyRoad(Properties properties) {
        readLimits(properties);
        for (; seededNodes < network.graph().nodeCount(); seededNodes++) {
            seed(seededNodes, properties);
        }
        return search(properties, null);
    }

    /** From a node to the cheapest goal, crossing no road; it joins the road that the goal is on, if any. */
    List<Station> from(int node, Properties properties) {
        visited.stream().forEach(cell -> costs[cell] = Float.POSITIVE_INFINITY);
        visited.clear();
        open.clear();
        seededNodes = 0;
        readLimits(properties);
        seed(node, properties);
        return search(properties, new GraphDistances(network.graph(), node));
    }

    private void readLimits(Properties properties) {
        budget = properties.get(RoadWords.BUDGET, RoadWords.DEFAULT_BUDGET);
        gap = properties.get(RoadWords.GAP, 0);
    }

    private void seed(int node, Properties properties) {
        Visit start = new Visit(network.station(node), 0, network.graph().point(node), 0, 0, null, 0, 0, false);
        Point point = start.station().point();
        int cell = profile.ground().index(profile.ground().column(point.x()), profile.ground().row(point.y()));
        relax(start, moves.centre(cell).point().equals(point) ? moves.from(cell, properties)
                : moves.from(point, properties));
    }

    private List<Station> search(Properties properties, @Nullable GraphDistances byRoad) {
        while (!open.isEmpty()) {
            double cost = open.leastKey();
            int cell = open.poll();
            if (costs[cell] < cost) {
                continue;
            }
            Visit visit = Objects.requireNonNull(visits[cell]);
            Point point = visit.station().point();
            // Near its start a route cannot help being beside the road that it leaves.
            Optional<Station> road = byRoad == null || visit.length() < 2 * cellSize ? Optional.empty()
                    : surveyor.roadsNear(point, ON_ROAD * cellSize).stream().findFirst();
            if (road.isEmpty()) {
                relax(visit, moves.from(cell, properties));
            }
            probe.standAt(point, new Segment(visit.origin(), point));
            probe.arrive(visit.length(), visit.bridged(),
                    () -> byRoad == null || road.isEmpty() ? 0 : distance(byRoad, road.get()));
            properties.sensorsMoved();
            if (properties.get(RoadWords.GOAL, 0) != 0) {
                List<Station> route = new Alignment(surveyor).of(stations(visit), road);
                if (!route.isEmpty()) {
                    return route;
                }
            }
        }
        return List.of();
    }

    private double distance(GraphDistances byRoad, Station road) {
        int edge = road.spot().edge();
        return byRoad.to(edge == PlanarGraph.NONE ? road.spot().node() : network.graph().from(edge),
                RoadWords.MAX_DISTANCE);
    }

    private void relax(Visit from, MoveCosts.Priced all) {
        int[] cells = all.cells();
        float[] figures = all.figures();
        double bend = from.previous() == null ? 0 : BEND * cellSize;
        for (int i = 0; i < cells.length; i++) {
            double cosine = from.east() * figures[3 * i + 1] + from.north() * figures[3 * i + 2];
            float cost = (float) (from.cost() + figures[3 * i] + bend * (1 - cosine));
            if (cost < costs[cells[i]] && cost <= budget && -cosine <= surveyor.maxCosine()) {
                move(from, all, i, cost);
            }
        }
    }

    private void move(Visit from, MoveCosts.Priced all, int index, float cost) {
        int cell = all.cells()[index];
        Structure structure = all.structures()[index];
        Station centre = moves.centre(cell);
        Segment way = new Segment(from.station().point(), centre.point());
        boolean isKnown = from.isOnGround() && (all.sound() >> index & 1) != 0;
        Station station = isKnown ? centre : profile.reach(centre, from.station());
        if ((isKnown || profile.structure(from.station(), station) == structure)
                && surveyor.isClear(from.station(), station, cellSize)
                && !(gap > 0 && surveyor.runsBeside(way, gap, true))) {
            double length = way.length();
            visits[cell] = new Visit(station, cost, from.origin(), from.length() + length,
                    from.bridged() + (structure == Structure.BRIDGE ? length : 0), from, all.figures()[3 * index + 1],
                    all.figures()[3 * index + 2], station.z() == centre.z());
            costs[cell] = cost;
            visited.set(cell);
            open.add(cell, cost);
        }
    }

    private static List<Station> stations(Visit end) {
        List<Station> stations = new ArrayList<>();
        for (Visit visit = end; visit != null; visit = visit.previous()) {
            stations.add(visit.station());
        }
        Collections.reverse(stations);
        return stations;
    }
}
