package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.machinami.geometry.PlanarGraph;
import org.machinami.geometry.PlanarGraph.Spot;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.Ground;

/**
 * Finds where a new link can end. Whatever it proposes stays on land and on the terrain, is not too steep, crosses no
 * road, and meets roads only at a usable angle.
 */
final class Surveyor {
    /** A link keeps this share of its length from other roads, or else meets them; it also snaps this far to a node. */
    private static final double SNAP_SHARE = 0.25;
    private static final double GAP_SHARE = 0.1;
    /** Metres that a road keeps from the terrain's edge. */
    private static final double EDGE_MARGIN = 1;
    private static final double CENTRE_SNAP = 10;

    private final PlanarGraph graph;
    private final Ground ground;
    private final double maxCosine;
    private final double maxGrade;

    Surveyor(PlanarGraph graph, Ground ground, double minAngle, double maxGrade) {
        this.graph = graph;
        this.ground = ground;
        this.maxCosine = StrictMath.cos(minAngle);
        this.maxGrade = maxGrade;
    }

    /** Where a centre's roads begin: at the centre, or on a road that already passes it. */
    Spot start(Point centre) {
        for (int edge : graph.edgesNear(centre, centre, CENTRE_SNAP)) {
            if (graph.segment(edge).distance(centre) < CENTRE_SNAP) {
                return graph.spotOn(edge, graph.segment(edge).nearest(centre), CENTRE_SNAP);
            }
        }
        return Spot.free(centre);
    }

    /** Where a link from a node ends: after its length, at the first road in its way, or at the terrain's edge. */
    Optional<Spot> ahead(int node, double heading, double length) {
        Spot start = graph.spot(node);
        Segment full = new Segment(start.point(), start.point().moved(heading, length));
        double share = shareOnTerrain(full);
        if (share < SNAP_SHARE) {
            return Optional.empty();
        }
        Segment way = new Segment(full.from(), full.at(share));
        double snap = SNAP_SHARE * length;
        List<Spot> met = new ArrayList<>();
        for (int edge : graph.edgesNear(way.from(), way.to(), snap)) {
            Segment road = graph.segment(edge);
            double crossing = way.crossing(road);
            if (graph.touches(edge, node)) {
                continue;
            } else if (!Double.isNaN(crossing)) {
                met.add(graph.spotOn(edge, way.at(crossing), snap));
            } else if (road.distance(way.to()) < snap) {
                met.add(graph.spotOn(edge, road.nearest(way.to()), snap));
            }
        }
        met.sort(Comparator.comparingDouble(spot -> spot.point().distance(way.from())));
        return (met.isEmpty() ? Stream.of(Spot.free(way.to())) : met.stream())
                .filter(end -> isBuildable(start, end, length)).findFirst();
    }

    /**
     * The road field: the best place to join a road that passes within a radius of a node, and not behind it. Near
     * places straight ahead are best.
     *
     * @param behind the node that the road came from, whose other arms do not count
     */
    Optional<Spot> inField(int node, int behind, double heading, double radius) {
        Spot start = graph.spot(node);
        Point here = start.point();
        Segment sight = new Segment(here, here.moved(heading, 2 * radius));
        List<Spot> places = new ArrayList<>();
        for (int edge : graph.edgesNear(here, here, radius)) {
            Segment road = graph.segment(edge);
            if (!graph.touches(edge, node) && !graph.touches(edge, behind) && road.distance(here) < radius) {
                double crossing = sight.crossing(road);
                places.add(graph.spotOn(edge, Double.isNaN(crossing) ? road.nearest(here) : sight.at(crossing),
                        SNAP_SHARE * radius));
                places.add(graph.spot(graph.from(edge)));
                places.add(graph.spot(graph.to(edge)));
            }
        }
        ToDoubleFunction<Spot> straightness = spot -> sight.cosine(new Segment(here, spot.point()));
        return places.stream()
                .filter(spot -> spot.point().distance(here) <= 2 * radius && straightness.applyAsDouble(spot) > -0.1)
                .sorted(Comparator.comparingDouble(
                        spot -> spot.point().distance(here) * (3 - 2 * straightness.applyAsDouble(spot))))
                .filter(spot -> isBuildable(start, spot, radius)).findFirst();
    }

    /** Whether the terrain holds a point, and no road is within a distance of it. */
    boolean isOpen(Point point, double distance) {
        return ground.contains(point.x(), point.y()) && Arrays.stream(graph.edgesNear(point, point, distance))
                .allMatch(edge -> graph.segment(edge).distance(point) >= distance);
    }

    private boolean isBuildable(Spot start, Spot end, double scale) {
        Point a = start.point();
        Point b = end.point();
        return graph.isClear(start, end, GAP_SHARE * scale, maxCosine)
                && !ground.crossesWater(a.x(), a.y(), b.x(), b.y())
                && Math.abs(ground.heightAt(a.x(), a.y()) - ground.heightAt(b.x(), b.y())) <= maxGrade * a.distance(b);
    }

    private double shareOnTerrain(Segment way) {
        return Math.min(shareWithin(way.from().x(), way.to().x(), ground.west(), ground.east()),
                shareWithin(way.from().y(), way.to().y(), ground.south(), ground.north()));
    }

    private static double shareWithin(double from, double to, double low, double high) {
        double limit = to > from ? high - EDGE_MARGIN : low + EDGE_MARGIN;
        return to == from ? 1 : Math.min(1, (limit - from) / (to - from));
    }
}
