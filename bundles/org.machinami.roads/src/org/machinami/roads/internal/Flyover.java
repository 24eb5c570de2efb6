package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.graph.PlanarGraph;
import org.machinami.geometry.plane.Precision;
import org.machinami.model.city.Structure;

/**
 * A straight road over others: along the ground, up a ramp, across a deck, down a ramp and a little way on.
 *
 * @param approach the stations up to the foot of the first ramp; none if that starts at once
 */
record Flyover(List<Station> approach, Station up, Station down, Station foot, List<Station> onward) {
    /** Metres from the road below up to the deck's surface. */
    private static final double CLEARANCE = 6;
    /** Metres between the edges of the two roads at the deck's ends, and of road after the ramp. */
    private static final double MARGIN = 3;
    private static final double RUN_OUT = 15;
    /** Ramps have this share of the steepest grade, which leaves some for uneven ground. */
    private static final double RAMP_SHARE = 0.7;
    /** For the surveyor, a scale at which other roads stay 6 m from the ramps. */
    private static final double CLEAR_SCALE = 60;

    /** Empty if no road is in the way, or there is no room for the ramps. */
    static Optional<Flyover> plan(Surveyor surveyor, int node, double heading, double length, double width) {
        GrowingNetwork network = surveyor.network();
        Profile profile = surveyor.profile();
        Station start = network.station(node);
        double ramp = CLEARANCE / (RAMP_SHARE * profile.maxGrade());
        double[] over = crossed(network, node, new Segment(start.point(), start.point().moved(heading, length
                + profile.maxBridge())), length, ramp + RUN_OUT, width);
        if (!(over[0] >= ramp) || over[1] - over[0] > profile.maxBridge()) {
            return Optional.empty();
        }
        DoubleFunction<Point> at = distance -> start.point().moved(heading, distance);
        Station rise = over[0] - ramp < LinkFitter.NODE_SPACING ? start
                : profile.reach(at.apply(over[0] - ramp), start);
        Station up = Station.free(at.apply(over[0]), Precision.round(over[2] + CLEARANCE));
        Station down = Station.free(at.apply(over[1]), up.z());
        Station foot = profile.onGround(at.apply(over[1] + ramp));
        Station end = profile.reach(at.apply(over[1] + ramp + RUN_OUT), foot);
        Flyover flyover = new Flyover(rise == start ? List.of() : profile.line(start, rise), up, down, foot,
                profile.line(foot, end));
        Station last = flyover.approach.isEmpty() ? start : flyover.approach.get(flyover.approach.size() - 1);
        Segment deck = new Segment(up.point(), down.point());
        boolean sound = (rise == start || last != start) && !flyover.onward.isEmpty()
                && isRamp(profile, last, up) && isRamp(profile, foot, down)
                && profile.zoning().allows(start.point(), end.point()) && isAboveGround(profile, deck, up.z())
                && surveyor.isClear(start, up, CLEAR_SCALE) && surveyor.isClear(down, end, CLEAR_SCALE)
                && network.decks().stream().noneMatch(other -> new Segment(start.point(), end.point()).distance(
                        new Segment(network.graph().point(other.from()), network.graph().point(other.to()))) < width);
        return sound ? Optional.of(flyover) : Optional.empty();
    }

    /**
     * The distances at which the deck starts and ends, and the height of the highest road under it; NaN if no road is
     * within the length. It spans the first road, and each further one that leaves no room to come down before it.
     */
    private static double[] crossed(GrowingNetwork network, int node, Segment sight, double length, double landing,
            double width) {
        PlanarGraph graph = network.graph();
        List<double[]> roads = new ArrayList<>();
        for (int edge : graph.edgesNear(sight.from(), sight.to(), 0)) {
            double share = graph.touches(edge, node) ? Double.NaN : sight.crossing(graph.segment(edge));
            if (!Double.isNaN(share)) {
                double cosine = sight.cosine(graph.segment(edge));
                double half = (network.stretch(edge).now().width() + width * Math.abs(cosine)) / 2
                        / Math.sqrt(Math.max(0.04, 1 - cosine * cosine)) + MARGIN;
                roads.add(new double[] {share * sight.length() - half, share * sight.length() + half,
                    network.station(graph.spotOn(edge, sight.at(share), 0)).z()});
            }
        }
        roads.sort(Comparator.comparingDouble(road -> road[0]));
        double[] over = roads.isEmpty() || roads.get(0)[0] > length ? new double[] {Double.NaN, Double.NaN, Double.NaN}
                : roads.get(0).clone();
        for (double[] road : roads) {
            if (road[0] < over[1] + landing + MARGIN) {
                over[1] = Math.max(over[1], road[1]);
                over[2] = Math.max(over[2], road[2]);
            }
        }
        return over;
    }

    private static boolean isRamp(Profile profile, Station foot, Station top) {
        Point middle = new Segment(foot.point(), top.point()).at(0.5);
        return Math.abs(top.z() - foot.z()) <= profile.maxGrade() * foot.point().distance(top.point())
                && (foot.z() + top.z()) / 2 > profile.onGround(middle).z() - profile.cutAndFill();
    }

    private static boolean isAboveGround(Profile profile, Segment deck, double z) {
        return IntStream.rangeClosed(0, 8).allMatch(i -> profile.onGround(deck.at(i / 8.0)).z() < z - CLEARANCE / 2);
    }

    /** @return the part after the deck, which is what the symbol then stands for */
    Span lay(GrowingNetwork network, int start, Stretch stretch) {
        int node = start;
        for (Station station : approach) {
            node = network.lay(node, station, Structure.GROUND, stretch);
        }
        int top = network.lay(node, up, Structure.BRIDGE, stretch);
        int across = network.node(down);
        node = network.lay(across, foot, Structure.BRIDGE, stretch);
        for (Station station : onward) {
            node = network.lay(node, station, Structure.GROUND, stretch);
        }
        network.span(top, across, stretch, Structure.BRIDGE);
        return new Span(stretch, across, node);
    }
}
