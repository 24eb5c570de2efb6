package org.machinami.roads.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Unit;
import org.machinami.geometry.PlanarGraph;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.lsystem.Environment;
import org.machinami.lsystem.Properties;
import org.machinami.lsystem.Rule;
import org.machinami.lsystem.RuleException;
import org.machinami.lsystem.Sensor;
import org.machinami.lsystem.Symbol;
import org.machinami.model.city.City;
import org.machinami.model.city.Origin;
import org.machinami.model.city.RoadClass;
import org.machinami.model.city.Structure;

/**
 * Lays roads as the rules spell them. Roads that are laid never move: a rule starts at the far end of the module that
 * it replaces, and if its successor begins with a road symbol, that symbol takes over the module's road.
 */
final class RoadTurtle implements Environment {
    private static final double DEFAULT_LENGTH = 100;
    private static final double DEFAULT_WIDTH = 10;
    private static final double DEFAULT_FIELD_SHARE = 0.75;
    private static final int MAX_MODULES = 4_000_000;

    private final Network network;
    private final Surveyor surveyor;
    private final Function<Rule, Origin> origins;
    private final Point centre;
    private final Probe probe = new Probe();
    private final RoadSensors sensors;
    private final Map<Symbol, RouteSearch> searches = new HashMap<>();
    private final List<Module> modules = new ArrayList<>();
    private final Deque<Pose> branches = new ArrayDeque<>();
    private Pose pose;
    private Module focus;
    private @Nullable Rule firing;
    private boolean mayTakeOver;
    private boolean crossing;
    private int step;
    private int tips;
    private int tipsAtStart;

    /**
     * Where the turtle stands.
     *
     * @param behind the node that it came from
     */
    record Pose(int node, int behind, double heading, State state) {
        Pose with(double newHeading, State newState) {
            return new Pose(node, behind, Math.IEEEremainder(newHeading, 2 * Math.PI), newState);
        }
    }

    /** Whether the turtle can lay more: after it has met a road only a tip goes on, and after a failure nothing. */
    enum State {
        FREE, MET, STUCK
    }

    /** A module, at the far end of its road if it has one. */
    private record Module(Pose pose, Network.@Nullable Stretch stretch, boolean isTip, double field) {
    }

    RoadTurtle(City city, Surveyor surveyor, Function<Rule, Origin> origins, Point centre) {
        network = surveyor.network();
        this.surveyor = surveyor;
        this.origins = origins;
        this.centre = centre;
        sensors = new RoadSensors(city, this, probe, network.graph(), surveyor, surveyor.profile().ground());
        pose = new Pose(network.node(surveyor.start(centre)), PlanarGraph.NONE, 0, State.FREE);
        focus = new Module(pose, null, false, 0);
        sense();
    }

    private void sense() {
        probe.standAt(network.graph().point(pose.node()), pose.heading());
    }

    void beginStep() {
        step++;
        tipsAtStart = tips;
    }

    Pose pose() {
        return pose;
    }

    Point centre() {
        return centre;
    }

    int tips() {
        return tipsAtStart;
    }

    boolean inField() {
        return pose.state() == State.MET || target(focus.field()).isPresent();
    }

    private Optional<Station> target(double field) {
        return surveyor.inField(pose.node(), pose.behind(), pose.heading(), field);
    }

    @Override
    public @Nullable Sensor sensor(String name) {
        return sensors.find(name);
    }

    @Override
    public boolean focus(int handle) {
        focus = modules.get(handle);
        // Another road may have joined a tip since it was laid.
        boolean met = focus.isTip() && network.graph().degree(focus.pose().node()) > 1;
        pose = focus.pose().with(focus.pose().heading(), met ? State.MET : State.FREE);
        sense();
        return true;
    }

    @Override
    public void begin(Rule rule) {
        if (modules.size() > MAX_MODULES) {
            throw new RuleException(rule.position(), "the rule '" + rule.name() + "' has grown the roads past "
                    + MAX_MODULES + " symbols in step " + step + "; give it a condition, or take fewer steps");
        }
        firing = rule;
        mayTakeOver = focus.stretch() != null;
        crossing = focus.isTip() && pose.state() == State.FREE && inField();
        tips -= focus.isTip() ? 1 : 0;
    }

    @Override
    public int place(Symbol symbol, Properties properties) {
        boolean takesOver = mayTakeOver;
        mayTakeOver = false;
        if (pose.state() == State.STUCK) {
            return GONE;
        }
        sense();
        if (symbol.tag().isEmpty()) {
            return remember(new Module(pose, null, false, properties.get(RoadWords.FIELD, 0)));
        }
        boolean isTip = symbol.role().equals("tip");
        double length = within(symbol, properties, RoadWords.LENGTH, DEFAULT_LENGTH, 1);
        double field = within(symbol, properties, RoadWords.FIELD, DEFAULT_FIELD_SHARE * length, 0);
        RoadClass roadClass = RoadClass.get(symbol.tag());
        Network.Stretch stretch = takesOver ? focus.stretch() : null;
        if (stretch != null) {
            stretch.become(roadClass, within(symbol, properties, RoadWords.WIDTH, stretch.width(), 1));
        } else {
            stretch = new Network.Stretch(roadClass, within(symbol, properties, RoadWords.WIDTH, DEFAULT_WIDTH, 1),
                    origins.apply(Objects.requireNonNull(firing)), step);
            boolean laid = isTip ? layTip(stretch, properties, length)
                    : symbol.role().equals("route") ? layRoute(stretch, properties, symbol)
                    : layLink(stretch, properties, length, field);
            if (!laid) {
                pose = pose.with(pose.heading(), State.STUCK);
                return GONE;
            }
        }
        tips += isTip ? 1 : 0;
        return remember(new Module(pose, stretch, isTip, field));
    }

    private boolean layTip(Network.Stretch stretch, Properties properties, double length) {
        double heading = properties.get(RoadWords.HEADING, pose.heading());
        boolean laid = lay(surveyor.ahead(pose.node(), heading, length), stretch);
        // A tip that set out inside a road field has chosen to cross, so it does not stop on that road.
        if (laid && crossing && pose.state() == State.MET) {
            lay(surveyor.ahead(pose.node(), heading, length), stretch);
        }
        return laid;
    }

    private boolean layLink(Network.Stretch stretch, Properties properties, double length, double field) {
        return pose.state() == State.FREE && lay(target(field).or(
                () -> surveyor.ahead(pose.node(), properties.get(RoadWords.HEADING, pose.heading()), length)), stretch);
    }

    private boolean layRoute(Network.Stretch stretch, Properties properties, Symbol symbol) {
        RouteSearch search = searches.computeIfAbsent(symbol,
                key -> new RouteSearch(surveyor, probe));
        List<Station> route = properties.get(RoadWords.FROM_HERE, 0) != 0 ? search.from(pose.node(), properties)
                : search.fromAnyRoad(properties);
        if (!route.isEmpty()) {
            pose = new Pose(network.node(route.get(0)), PlanarGraph.NONE, 0, State.FREE);
            route.subList(1, route.size()).forEach(station -> lay(Optional.of(station), stretch));
        }
        return !route.isEmpty();
    }

    private boolean lay(Optional<Station> end, Network.Stretch stretch) {
        end.ifPresent(station -> {
            Station start = network.station(pose.node());
            Structure structure = Objects.requireNonNull(surveyor.profile().structure(start, station));
            pose = new Pose(network.lay(pose.node(), station, structure, stretch), pose.node(),
                    new Segment(start.point(), station.point()).heading(),
                    station.spot().isFree() ? State.FREE : State.MET);
        });
        return end.isPresent();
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

    private int remember(Module module) {
        modules.add(module);
        return modules.size() - 1;
    }

    @Override
    public void turn(double angle) {
        mayTakeOver = false;
        pose = pose.with(pose.heading() + angle, pose.state());
    }

    @Override
    public void openBranch() {
        mayTakeOver = false;
        branches.push(pose);
    }

    @Override
    public void closeBranch() {
        pose = branches.pop();
    }
}
