package org.machinami.roads.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.graph.PlanarGraph;
import org.machinami.geometry.graph.PlanarGraph.Spot;

/**
 * Fits a link in between the roads that are there, so that the blocks stay usable: it reaches a road that it would
 * nearly reach, meets a junction rather than pass beside it, and never runs close to a road that is about parallel.
 *
 * <p>It looks along the heading for the first road or junction. If that gives no usable link, it tries bends that grow
 * to each side in turn, and then half the length. The first that is usable is taken.
 */
final class LinkFitter {
    /** Metres. A new node takes the place of one on the same road that is nearer than this. */
    static final double NODE_SPACING = 6;

    /** A link that meets a road is at least this share of its gap. */
    private static final double SHORTEST_SHARE = 0.6;
    /** The tangent of the most that a node may pull a link aside, which is 17 degrees. */
    private static final double MAX_SKEW = 0.3;
    /** For the surveyor, a scale at which roads that do not meet stay 4 m apart. */
    private static final double CLEAR_SCALE = 40;
    /** Shares of the largest bend, in the order that they are tried. */
    private static final double[] BENDS = {0, 0.25, -0.25, 0.5, -0.5, 0.75, -0.75, 1, -1};

    private final Surveyor surveyor;
    private final GrowingNetwork network;
    private final PlanarGraph graph;

    /**
     * What a symbol asks for.
     *
     * @param whole whether it is of no use if the boundary or the ground cuts it short
     * @param mayEnd where it may end if it meets no road
     */
    record Wish(double heading, double length, double gap, double field, double bend, boolean whole,
            Predicate<Point> mayEnd) {
    }

    /** A link that can be laid: the stations after its start, and the heading that the turtle keeps. */
    record Fit(List<Station> stations, double heading) {
    }

    LinkFitter(Surveyor surveyor) {
        this.surveyor = surveyor;
        network = surveyor.network();
        graph = network.graph();
    }

    /** Where a link from a node starts: a junction nearby on the same road is better than a second one beside it. */
    int start(int node, double field) {
        return network.isJunctionOrEnd(node) ? node : junctionNear(graph.spot(node), field).orElse(node);
    }

    Optional<Fit> fit(int node, Wish wish) {
        Point from = graph.point(node);
        // A link that would nearly reach the city's edge goes all the way.
        double wanted = wish.length() + (wish.whole() ? 0 : wish.gap() / 2);
        double room = surveyor.room(from, wish.heading(), wanted);
        if (room < wanted) {
            Optional<Fit> fit = attempt(node, wish, wish.heading(), room, !wish.whole() && room >= wish.field());
            if (fit.isPresent() || room < wish.length()) {
                return fit;
            }
        }
        for (double share : wish.bend() > 0 && !wish.whole() ? new double[] {1, 0.5} : new double[] {1}) {
            double length = share * wish.length();
            for (int i = 0; i < (wish.bend() > 0 ? BENDS.length : 1); i++) {
                Optional<Fit> fit = attempt(node, wish, wish.heading() + BENDS[i] * wish.bend(), length, true);
                if (fit.isPresent()) {
                    return fit;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Fit> attempt(int node, Wish wish, double heading, double length, boolean mayEndFree) {
        Station start = network.station(node);
        Segment sight = new Segment(start.point(), start.point().moved(heading, length + wish.gap()));
        Spot met = meeting(node, sight, wish.field());
        Spot end = met != null ? met : Spot.free(start.point().moved(heading, length));
        Segment way = new Segment(start.point(), end.point());
        boolean usable = met == null
                ? mayEndFree && hasElbowRoom(node, end.point(), wish) && wish.mayEnd().test(end.point())
                : way.length() >= shortest(node, met, wish) && !crowdsJunction(met, wish);
        if (!usable || surveyor.runsBeside(way, wish.gap(), met == null)) {
            return Optional.empty();
        }
        Station last = met == null ? surveyor.profile().reach(end.point(), start) : network.station(met);
        List<Station> stations = surveyor.isClear(start, last, CLEAR_SCALE) ? surveyor.profile().line(start, last)
                : List.of();
        return stations.isEmpty() ? Optional.empty() : Optional.of(new Fit(stations, heading));
    }

    /** The first road or junction that a line of sight meets, or null. */
    private @Nullable Spot meeting(int node, Segment sight, double field) {
        Spot hit = null;
        double hitAt = sight.length();
        int[] near = graph.edgesNear(sight.from(), sight.to(), field);
        for (int edge : near) {
            double share = graph.touches(edge, node) ? Double.NaN : sight.crossing(graph.segment(edge));
            if (share * sight.length() < hitAt) {
                hitAt = share * sight.length();
                hit = graph.spotOn(edge, sight.at(share), NODE_SPACING);
            }
        }
        double best = hit == null ? hitAt : hitAt + 2 * field;
        for (int edge : near) {
            for (int junction : new int[] {graph.from(edge), graph.to(edge)}) {
                double along = sight.along(graph.point(junction));
                double aside = Math.abs(sight.leftOffset(graph.point(junction)));
                if (junction != node && aside <= Math.min(field, MAX_SKEW * along) && along + aside < best
                        && along <= hitAt + aside && network.isJunctionOrEnd(junction)) {
                    best = along + aside;
                    hit = graph.spot(junction);
                }
            }
        }
        return hit;
    }

    /** A road that is carried on to a lesser one may be shorter than a new one, which would be a mere stub. */
    private double shortest(int node, Spot met, Wish wish) {
        return SHORTEST_SHARE * Math.min(wish.length(), graph.degree(node) == 1 ? gapAt(met, wish) : wish.gap());
    }

    /** Two roads keep the smaller of their gaps, so that a main road can still come near to side streets. */
    private double gapAt(Spot met, Wish wish) {
        int edge = met.edge() != PlanarGraph.NONE ? met.edge() : graph.edgesAt(met.node())[0];
        return Math.min(wish.gap(), network.stretch(edge).gap());
    }

    /** Whether a junction there would lie right beside another, or leave the end of a road sticking out as a stub. */
    private boolean crowdsJunction(Spot met, Wish wish) {
        if (met.node() != PlanarGraph.NONE && network.isJunctionOrEnd(met.node())) {
            return false;
        }
        return junctionNear(met, wish.field()).isPresent() || junctionNear(met, gapAt(met, wish)).stream()
                .anyMatch(junction -> graph.degree(junction) == 1);
    }

    /** The nearest junction along the road from a spot that is none. */
    private OptionalInt junctionNear(Spot spot, double reach) {
        OptionalInt found = OptionalInt.empty();
        double nearest = reach;
        for (int way = 0; way < 2; way++) {
            boolean inside = spot.node() == PlanarGraph.NONE;
            int edge = inside ? spot.edge() : graph.edgesAt(spot.node())[way];
            int end = way == 0 ? graph.from(edge) : graph.to(edge);
            int node = inside ? end : graph.other(edge, spot.node());
            double gone = spot.point().distance(graph.point(node));
            while (gone < nearest && !network.isJunctionOrEnd(node)) {
                int[] arms = graph.edgesAt(node);
                edge = arms[0] == edge ? arms[1] : arms[0];
                gone += graph.segment(edge).length();
                node = graph.other(edge, node);
            }
            if (gone < nearest) {
                nearest = gone;
                found = OptionalInt.of(node);
            }
        }
        return found;
    }

    private boolean hasElbowRoom(int node, Point end, Wish wish) {
        double room = Math.min(SHORTEST_SHARE * wish.gap(), 2 * wish.field());
        for (int edge : graph.edgesNear(end, end, room)) {
            if (!graph.touches(edge, node) && graph.segment(edge).distance(end) < room) {
                return false;
            }
        }
        return true;
    }
}
