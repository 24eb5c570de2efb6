package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.graph.PlanarGraph;
import org.machinami.geometry.graph.PlanarGraph.Spot;
import org.machinami.geometry.plane.Precision;
import org.machinami.geometry.plane.Region;
import org.machinami.model.Ground;
import org.machinami.model.city.Structure;
import org.machinami.model.city.Terrain;

/**
 * Finds where a new link on the ground can end. Whatever it proposes stays on the terrain, has a sound profile,
 * crosses no road, and meets roads only at a usable angle.
 */
final class Surveyor {
    /** A link keeps this share of its length from other roads, or else meets them; it also snaps this far to a node. */
    private static final double SNAP_SHARE = 0.25;
    private static final double GAP_SHARE = 0.1;
    /** Metres that a road keeps from the terrain's edge. */
    private static final double EDGE_MARGIN = 1;
    private static final double CENTRE_SNAP = 10;
    private static final double FIRST_LOOK = 60;
    /** The cosine of 50 degrees; a road at a smaller angle counts as running beside the link. */
    private static final double PARALLEL = 0.643;
    /** Metres at the ends of a link where a road that it carries on does not count as beside it. */
    private static final double END_ZONE = 6;

    private final Terrain terrain;
    private final GrowingNetwork network;
    private final PlanarGraph graph;
    private final Profile profile;
    private final Ground ground;
    private final double maxCosine;

    Surveyor(Terrain terrain, GrowingNetwork network, Profile profile, double minAngle) {
        this.terrain = terrain;
        this.network = network;
        this.profile = profile;
        graph = network.graph();
        ground = profile.ground();
        maxCosine = StrictMath.cos(minAngle);
    }

    Terrain terrain() {
        return terrain;
    }

    GrowingNetwork network() {
        return network;
    }

    Profile profile() {
        return profile;
    }

    /** Where a centre's roads begin: at the centre, or on a road that already passes it. */
    Station start(Point centre) {
        return roadsNear(centre, CENTRE_SNAP).stream().findFirst().orElse(profile.onGround(centre));
    }

    /** The nearest station of each road on the ground within a distance, the nearest first. */
    List<Station> roadsNear(Point point, double distance) {
        List<Station> stations = new ArrayList<>();
        for (int edge : graph.edgesNear(point, point, distance)) {
            Segment road = graph.segment(edge);
            if (road.distance(point) < distance && network.structure(edge) == Structure.GROUND) {
                stations.add(network.station(graph.spotOn(edge, road.nearest(point), SNAP_SHARE * road.length())));
            }
        }
        stations.sort(Comparator.comparingDouble(station -> station.point().distance(point)));
        return stations;
    }

    /** Where a link from a node ends: after its length, at the first road in its way, or at the terrain's edge. */
    Optional<Station> ahead(int node, double heading, double length) {
        Station start = network.station(node);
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
        if (met.isEmpty()) {
            return Optional.of(profile.reach(way.to(), start))
                    .filter(end -> isBuildable(start, end, length) || leadsAway(start, end, length));
        }
        met.sort(Comparator.comparingDouble(spot -> spot.point().distance(way.from())));
        for (Spot spot : met) {
            Station end = network.station(spot);
            if (isBuildable(start, end, length)) {
                return Optional.of(end);
            }
        }
        return Optional.empty();
    }

    /**
     * Whether a link may be laid because all that is too near is a tangle of far shorter links, which it leaves behind.
     * It then keeps only the distance that those keep.
     */
    private boolean leadsAway(Station start, Station end, double length) {
        Segment way = new Segment(start.point(), end.point());
        double clearance = GAP_SHARE * length;
        double scale = Double.POSITIVE_INFINITY;
        for (int edge : graph.edgesNear(way.from(), way.to(), clearance)) {
            Segment road = graph.segment(edge);
            double distance = way.distance(road);
            if (distance < clearance && !graph.meets(edge, start.spot())) {
                double own = network.stretch(edge).scale();
                if (own >= SNAP_SHARE * length || distance < road.distance(way.from()) - Precision.CLEARANCE) {
                    return false;
                }
                scale = Math.min(scale, own);
            }
        }
        return scale < length && isBuildable(start, end, scale);
    }

    /** What is in the way of a link that could not be laid straight on. */
    Refusal obstacle(int node, double heading, double length) {
        Station start = network.station(node);
        Segment full = new Segment(start.point(), start.point().moved(heading, length));
        double share = shareOnTerrain(full);
        if (share < SNAP_SHARE) {
            return Refusal.EDGE;
        }
        Point end = full.at(share);
        if (Arrays.stream(graph.edgesAt(node)).anyMatch(edge -> graph.leaving(edge, node).cosine(full) > maxCosine)) {
            return Refusal.ANGLE;
        }
        if (!profile.zoning().allows(start.point(), end)) {
            return Refusal.ZONE;
        }
        if (profile.isWet(start.point(), end)) {
            return Refusal.WATER;
        }
        return profile.structure(start, profile.reach(end, start)) == Structure.GROUND ? Refusal.ROADS : Refusal.SLOPE;
    }

    /**
     * The road field: the best place to join a road that passes within a radius of a node, and not behind it. Near
     * places straight ahead are best.
     *
     * @param behind the node that the road came from, whose other arms do not count
     */
    Optional<Station> inField(int node, int behind, double heading, double radius) {
        if (radius <= 0) {
            return Optional.empty();
        }
        Station start = network.station(node);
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
                .map(network::station).filter(end -> isBuildable(start, end, radius)).findFirst();
    }

    /** How far a line from a point runs before it crosses a road, up to a limit. Roads at the point do not count. */
    double sight(Point point, double heading, double limit) {
        double nearest = Math.max(0, Math.min(limit, RoadWords.MAX_DISTANCE));
        Segment line = new Segment(point, point.moved(heading, nearest));
        for (int edge : graph.edgesNear(line.from(), line.to(), 0)) {
            double distance = line.crossing(graph.segment(edge)) * line.length();
            nearest = distance > Precision.CLEARANCE && distance < nearest ? distance : nearest;
        }
        return nearest;
    }

    /** How much of a length lies on the terrain and within the city's boundary. */
    double room(Point point, double heading, double length) {
        double outside = length * Math.max(0, shareOnTerrain(new Segment(point, point.moved(heading, length))));
        Region boundary = profile.zoning().boundary();
        if (boundary.isEmpty() || boundary.covers(point, point.moved(heading, outside))) {
            return outside;
        }
        double inside = 0;
        while (outside - inside > EDGE_MARGIN) {
            double middle = (inside + outside) / 2;
            boolean covered = boundary.covers(point, point.moved(heading, middle));
            inside = covered ? middle : inside;
            outside = covered ? outside : middle;
        }
        return Math.max(0, inside - EDGE_MARGIN);
    }

    /** @param kind which structures count */
    boolean isWithin(Point point, double distance, Predicate<Structure> kind) {
        // In widening squares, since a road is mostly found near by.
        for (double reach = 0; reach < distance;) {
            reach = Math.min(distance, Math.max(FIRST_LOOK, 2.5 * reach));
            if (graph.anyEdgeNear(point, reach,
                    edge -> graph.segment(edge).distance(point) < distance && kind.test(network.structure(edge)))) {
                return true;
            }
        }
        return false;
    }

    /** @param scale the usual length of such a link */
    boolean isBuildable(Station start, Station end, double scale) {
        return profile.structure(start, end) == Structure.GROUND && isClear(start, end, scale);
    }

    /** Whether the other roads allow a link, whatever the terrain. No junction lies on a bridge or in a tunnel. */
    boolean isClear(Station start, Station end, double scale) {
        int edge = end.spot().edge();
        return (edge == PlanarGraph.NONE || network.structure(edge) == Structure.GROUND)
                && !network.isAloft(start.spot().node()) && !network.isAloft(end.spot().node())
                && graph.isClear(start.spot(), end.spot(), GAP_SHARE * scale, maxCosine);
    }

    /** Of the sharpest angle between two roads. */
    double maxCosine() {
        return maxCosine;
    }

    boolean isTooSharp(Point corner, Point a, Point b) {
        return new Segment(corner, a).cosine(new Segment(corner, b)) > maxCosine;
    }

    private double shareOnTerrain(Segment way) {
        return Math.min(shareWithin(way.from().x(), way.to().x(), ground.west(), ground.east()),
                shareWithin(way.from().y(), way.to().y(), ground.south(), ground.north()));
    }

    private static double shareWithin(double from, double to, double low, double high) {
        double limit = to > from ? high - EDGE_MARGIN : low + EDGE_MARGIN;
        return to == from ? 1 : Math.min(1, (limit - from) / (to - from));
    }

    /** Whether a road runs about parallel to a way, nearer than the smaller of their gaps. */
    boolean runsBeside(Segment way, double gap, boolean toItsEnd) {
        for (int edge : graph.edgesNear(way.from(), way.to(), gap)) {
            Segment road = graph.segment(edge);
            if (Math.abs(way.cosine(road)) > PARALLEL
                    && abreast(way, road, toItsEnd) < Math.min(gap, network.stretch(edge).gap())) {
                return true;
            }
        }
        return false;
    }

    /** The least sideways distance of the part of a road that lies abreast of a way; infinite if none does. */
    private static double abreast(Segment way, Segment road, boolean toItsEnd) {
        double a = way.along(road.from());
        double b = way.along(road.to());
        double first = Math.max(Math.min(a, b), END_ZONE);
        double last = Math.min(Math.max(a, b), way.length() - (toItsEnd ? 0 : END_ZONE));
        if (first >= last) {
            return Double.POSITIVE_INFINITY;
        }
        double near = way.leftOffset(road.at((first - a) / (b - a)));
        double far = way.leftOffset(road.at((last - a) / (b - a)));
        return near * far <= 0 ? 0 : Math.min(Math.abs(near), Math.abs(far));
    }
}
