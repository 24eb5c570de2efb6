package org.machinami.roads.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Unit;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.graph.PlanarGraph;
import org.machinami.lsystem.Properties;
import org.machinami.lsystem.RuleException;
import org.machinami.lsystem.Symbol;
import org.machinami.model.city.RoadClass;
import org.machinami.model.city.Structure;

/** Lays the road of one symbol from a pose, in the way that its role and its properties ask. */
final class Paver {
    private static final double DEFAULT_LENGTH = 100;
    private static final double DEFAULT_WIDTH = 10;
    private static final double DEFAULT_FIELD_SHARE = 0.75;
    private static final double FITTED_FIELD_SHARE = 0.35;

    private final Surveyor surveyor;
    private final GrowingNetwork network;
    private final LinkFitter fitter;
    private final Probe probe;
    private final Map<Symbol, RouteSearch> searches = new HashMap<>();
    private int searchedEdges;
    /** Works out why the latest symbol was refused, if it was. It draws no number, so asking changes nothing. */
    private Supplier<Refusal> refusal = () -> Refusal.NO_ROUTE;
    private boolean hasMissedGoal;

    /** A symbol that is being placed, with its measures drawn once. A gap of 0 is none. */
    record Order(Symbol symbol, Properties properties, double length, double gap, double field) {
        static Order of(Symbol symbol, Properties properties) {
            double length = within(symbol, properties, RoadWords.LENGTH, DEFAULT_LENGTH, 1);
            double gap = within(symbol, properties, RoadWords.GAP, 0, 0);
            return new Order(symbol, properties, length, gap, within(symbol, properties, RoadWords.FIELD,
                    gap > 0 ? FITTED_FIELD_SHARE * gap : DEFAULT_FIELD_SHARE * length, 0));
        }

        boolean isTip() {
            return symbol.role().equals("tip");
        }

        boolean isRoute() {
            return symbol.role().equals("route");
        }

        boolean has(String flag) {
            return properties.get(flag, 0) != 0;
        }

        RoadClass roadClass() {
            return RoadClass.get(symbol.tag());
        }

        double width(double otherwise) {
            return within(symbol, properties, RoadWords.WIDTH, otherwise, 1);
        }
    }

    /**
     * Where the turtle has got to.
     *
     * @param span null if it has only followed a road that was there
     */
    record Paved(TurtleState pose, @Nullable Span span) {
    }

    Paver(Surveyor surveyor, Probe probe) {
        this.surveyor = surveyor;
        this.probe = probe;
        network = surveyor.network();
        fitter = new LinkFitter(surveyor);
    }

    /** @param crosses whether a tip goes on over the first road that it meets */
    Optional<Paved> pave(TurtleState pose, Order order, Stretch.Firing firing, boolean crosses) {
        Stretch stretch = new Stretch(order.roadClass(), order.width(DEFAULT_WIDTH),
                order.gap() > 0 ? order.gap() : Double.POSITIVE_INFINITY, firing);
        if (order.isRoute()) {
            refusal = () -> Refusal.NO_ROUTE;
            return route(pose, order, stretch);
        }
        double heading = order.properties().get(RoadWords.HEADING, pose.heading());
        int start = order.gap() > 0 ? fitter.start(pose.node(), order.field()) : pose.node();
        hasMissedGoal = false;
        refusal = () -> hasMissedGoal ? Refusal.GOAL : surveyor.obstacle(start, heading, order.length());
        if (order.gap() == 0) {
            stretch.noteScale(order.length());
        }
        Optional<Paved> followed = order.has(RoadWords.FOLLOW) ? follow(pose, start, heading, order) : Optional.empty();
        if (followed.isPresent()) {
            return followed;
        }
        Optional<Flyover> flyover = order.has(RoadWords.FLYOVER)
                ? Flyover.plan(surveyor, start, heading, order.length(), stretch.now().width()) : Optional.empty();
        if (flyover.isPresent()) {
            Span span = flyover.get().lay(network, start, stretch);
            return Optional.of(paved(pose.movedTo(span.end(), PlanarGraph.NONE, heading, TurtleState.State.FREE),
                    span));
        }
        Optional<TurtleState> end = link(pose.movedTo(start, pose.behind(), pose.heading(), pose.state()), heading,
                order,
                stretch);
        // A tip that set out inside a road field has chosen to cross, so it does not stop on that road.
        if (order.isTip() && crosses && end.isPresent() && end.get().state() == TurtleState.State.MET) {
            Optional<TurtleState> beyond = link(end.get(), heading, order, stretch);
            end = beyond.isPresent() ? beyond : end;
        }
        return end.map(last -> paved(last, new Span(stretch, start, last.node())));
    }

    Refusal lastRefusal() {
        return refusal.get();
    }

    private Optional<TurtleState> link(TurtleState pose, double heading, Order order, Stretch stretch) {
        if (order.gap() > 0) {
            LinkFitter.Wish wish = new LinkFitter.Wish(heading, order.length(), order.gap(), order.field(),
                    Math.abs(order.properties().get(RoadWords.BEND, 0)), order.has(RoadWords.REQUIRED),
                    point -> isGoal(point, heading, order.properties()));
            return fitter.fit(pose.node(), wish).map(fit -> {
                TurtleState end = lay(pose, fit.stations(), stretch);
                return end.with(fit.heading(), end.state());
            });
        }
        Optional<Station> target = order.isTip() ? Optional.empty()
                : surveyor.inField(pose.node(), pose.behind(), pose.heading(), order.field());
        return target.or(() -> surveyor.ahead(pose.node(), heading, order.length()))
                .filter(end -> !end.spot().isFree() || isGoal(end.point(), heading, order.properties()))
                .map(end -> lay(pose, List.of(end), stretch));
    }

    private boolean isGoal(Point point, double heading, Properties properties) {
        Point before = probe.point();
        double headingBefore = probe.heading();
        probe.standAt(point, heading);
        properties.sensorsMoved();
        boolean isGoal = properties.get(RoadWords.GOAL, 1) != 0;
        hasMissedGoal |= !isGoal;
        probe.standAt(before, headingBefore);
        properties.sensorsMoved();
        return isGoal;
    }

    private Optional<Paved> follow(TurtleState pose, int start, double heading, Order order) {
        Course course = Course.along(network, start, heading, order.length() + order.field());
        if (course.edges().length == 0) {
            return Optional.empty();
        }
        int end = network.node(network.station(course.at(order.length(), order.field())));
        double length = network.graph().point(start).distance(network.graph().point(end));
        return Optional.of(new Paved(pose.movedTo(end, PlanarGraph.NONE, heading, TurtleState.State.FREE)
                .after(new TurtleState.Leg(length, heading), pose.last()), null));
    }

    private Optional<Paved> route(TurtleState pose, Order order, Stretch stretch) {
        RouteSearch search = searches.computeIfAbsent(order.symbol(), key -> new RouteSearch(surveyor, probe,
                order.properties()));
        List<Station> route = order.has(RoadWords.FROM_HERE) ? search.from(pose.node(), order.properties())
                : search.fromAnyRoad(order.properties());
        searchedEdges = network.graph().edgeCount();
        if (route.isEmpty()) {
            return Optional.empty();
        }
        int start = network.node(route.get(0));
        TurtleState end = lay(TurtleState.at(start), route.subList(1, route.size()), stretch);
        return Optional.of(paved(end, new Span(stretch, start, end.node())));
    }

    /** The next child of an overlay: a share of what is left, so that children of one length end with their parent. */
    Paved cover(TurtleState pose, Span rest, Order order) {
        Course course = new Course(network, rest.start(), rest.edges(network));
        double left = course.length();
        long shares = Math.max(1, Math.round(left / order.length()));
        int end = shares == 1 ? rest.end()
                : network.node(network.station(course.at(left / shares, Math.min(order.field(), order.length() / 2))));
        Span span = new Span(rest.stretch(), rest.start(), end);
        int[] edges = span.edges(network);
        int last = edges[edges.length - 1];
        return paved(pose.movedTo(end, network.graph().from(last), network.graph().segment(last).heading(),
                TurtleState.State.FREE), span);
    }

    /** Takes back all that was laid since the graph had these counts. */
    void rollBack(int nodeCount, int edgeCount) {
        network.rollBack(nodeCount, edgeCount);
        if (searchedEdges > edgeCount) {
            // They may remember ways from roads that are gone.
            searches.clear();
            searchedEdges = 0;
        }
    }

    private Paved paved(TurtleState end, Span span) {
        return new Paved(end.after(new TurtleState.Leg(span.length(network), end.heading()), end.last()), span);
    }

    private TurtleState lay(TurtleState from, List<Station> stations, Stretch stretch) {
        TurtleState pose = from;
        for (Station station : stations) {
            Station start = network.station(pose.node());
            Structure structure = Objects.requireNonNull(surveyor.profile().structure(start, station));
            pose = pose.movedTo(network.lay(pose.node(), station, structure, stretch), pose.node(),
                    new Segment(start.point(), station.point()).heading(),
                    station.spot().isFree() ? TurtleState.State.FREE : TurtleState.State.MET);
        }
        return pose;
    }

    private static double within(Symbol symbol, Properties properties, String name, double otherwise, double least) {
        double value = properties.get(name, otherwise);
        if (value < least || value > RoadWords.MAX_DISTANCE) {
            throw new RuleException(symbol.position(), "the " + name + " of '" + symbol.name() + "' came out as "
                    + Unit.METRE.format(value) + "; keep it between " + Unit.METRE.format(least) + " and "
                    + Unit.METRE.format(RoadWords.MAX_DISTANCE));
        }
        return value;
    }
}
