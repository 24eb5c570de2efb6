package org.machinami.traffic.motion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.machinami.model.city.Link;
import org.machinami.traffic.demand.Trip;
import org.machinami.traffic.network.Lane;
import org.machinami.traffic.network.Network;
import org.machinami.traffic.network.Turn;
import org.machinami.traffic.network.Way;

/** What a simulation has counted so far. */
public final class Tally {
    private final Network network;
    private final int[] lanes;
    private final int[] turns;
    private final int[] ways;
    private final List<Arrival> arrivals = new ArrayList<>();
    private int diverted;
    private int lifted;
    private int detours;

    /**
     * A trip that has ended.
     *
     * @param departed when it could set out, which a vehicle may have waited for
     */
    public record Arrival(Trip trip, double departed, double arrived, double metres, double longestWait) {
        public double seconds() {
            return arrived - departed;
        }
    }

    /** Who has used a link, in either direction. */
    public record Flow(int people, int cars) {
        public static final Flow NONE = new Flow(0, 0);

        public Flow plus(Flow other) {
            return new Flow(people + other.people, cars + other.cars);
        }
    }

    Tally(Network network) {
        this.network = network;
        lanes = new int[network.lanes().size()];
        turns = new int[network.turns().size()];
        ways = new int[network.ways().size()];
    }

    void enter(Lane lane) {
        lanes[lane.id()]++;
    }

    void take(Turn turn) {
        turns[turn.id()]++;
        enter(turn.to());
    }

    void take(Way way) {
        ways[way.id()]++;
    }

    void arrive(Agent agent, double time) {
        arrivals.add(new Arrival(agent.trip, agent.departed, time, agent.metres, agent.longestWait));
    }

    void gridlock(boolean isDiverted) {
        diverted += isDiverted ? 1 : 0;
        lifted += isDiverted ? 0 : 1;
    }

    void detour() {
        detours++;
    }

    /** Those that drivers took out of jams that were no gridlock. */
    public int detours() {
        return detours;
    }

    public List<Arrival> arrivals() {
        return Collections.unmodifiableList(arrivals);
    }

    /** Gridlocks that a detour has ended. */
    public int diverted() {
        return diverted;
    }

    /** Gridlocks that ended with a vehicle lifted off the road. */
    public int lifted() {
        return lifted;
    }

    /** Of the links that were used. Who uses a part of a street counts on all its links. */
    public Map<Link, Flow> flows() {
        Map<Link, Flow> flows = new HashMap<>();
        network.lanes().forEach(lane -> add(flows, network.approaches().get(lane.approach()).mouth().street().links(),
                new Flow(0, lanes[lane.id()])));
        network.turns().forEach(turn -> add(flows, turn.links(), new Flow(0, turns[turn.id()])));
        network.ways().forEach(way -> add(flows, way.links(), new Flow(ways[way.id()], 0)));
        return flows;
    }

    private static void add(Map<Link, Flow> flows, List<Link> links, Flow flow) {
        if (!flow.equals(Flow.NONE)) {
            links.forEach(link -> flows.merge(link, flow, Flow::plus));
        }
    }

    /** Who has arrived, by the index of the place. */
    public Map<Integer, Flow> visits() {
        return arrivals.stream().map(Arrival::trip).collect(
                Collectors.toMap(Trip::to, trip -> trip.byCar() ? new Flow(0, 1) : new Flow(1, 0), Flow::plus));
    }
}
