package org.machinami.traffic.network;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.machinami.core.Workers;
import org.machinami.lsystem.Seeds;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.streets.Intersection;
import org.machinami.streets.Intersections;
import org.machinami.streets.StreetPlan;

/** All that can be driven and walked in a city's last year. Any number of simulations may share it. */
public final class Network {
    private final City city;
    private final Intersections layout;
    private final Carriageways carriageways;
    private final Footways footways;
    private final Conflicts[] turnConflicts;
    private final Conflicts[] wayConflicts;
    private final boolean[] exposed;
    /** The id of each way's intersection. */
    private final int[] wayNodes;
    private final Map<Integer, Signal> signals = new TreeMap<>();

    public Network(City city) {
        this.city = city;
        layout = new Intersections(new StreetPlan(city, city.getLastYear()));
        carriageways = new Carriageways(layout, city.isDriveOnLeft());
        footways = new Footways(layout);
        turnConflicts = new Conflicts[turns().size()];
        wayConflicts = new Conflicts[ways().size()];
        Arrays.fill(wayConflicts, Conflicts.NONE);
        wayNodes = ways().stream().mapToInt(way -> layout.at(way.mouth()).id()).toArray();
        exposed = new boolean[corners().size()];
        Map<Integer, List<Turn>> turnsAt = turns().stream().collect(Collectors.groupingBy(turn -> at(turn).id()));
        Map<Integer, List<Way>> waysAt = ways().stream().filter(Way::isShared)
                .collect(Collectors.groupingBy(way -> wayNodes[way.id()]));
        List<Map.Entry<Integer, List<Turn>>> junctions = List.copyOf(turnsAt.entrySet());
        Workers.forEach(junctions.size(),
                i -> sweep(junctions.get(i).getValue(), waysAt.getOrDefault(junctions.get(i).getKey(), List.of())));
        double green = (city.getDemand() == null ? CityFactory.eINSTANCE.createDemand() : city.getDemand()).getGreen();
        turns().stream().filter(Turn::isSignalled).collect(Collectors.groupingBy(turn -> at(turn).id()))
                .forEach((id, own) -> signals.put(id,
                        new Signal(own, green,
                                Seeds.split(city.getSeed(), id))));
    }

    private void sweep(List<Turn> turns, List<Way> ways) {
        SweptPaths sweeps = new SweptPaths(turns);
        sweeps.find(ways, turnConflicts, wayConflicts);
        ways.stream().filter(way -> !isSafe(way)).flatMap(way -> Stream.of(way.from(), way.to())).distinct()
                .forEach(corner -> exposed[corner.id()] = sweeps.reaches(corner));
    }

    public City city() {
        return city;
    }

    public List<Intersection> intersections() {
        return layout.intersections();
    }

    public List<Approach> approaches() {
        return carriageways.approaches();
    }

    public List<Lane> lanes() {
        return carriageways.lanes();
    }

    public List<Turn> turns() {
        return carriageways.turns();
    }

    public List<Corner> corners() {
        return footways.corners();
    }

    public List<Way> ways() {
        return footways.ways();
    }

    int[] wayParts() {
        return footways.parts();
    }

    public Intersection at(Turn turn) {
        return approaches().get(turn.from().approach()).to();
    }

    public Conflicts conflicts(Turn turn) {
        return turnConflicts[turn.id()];
    }

    public Conflicts conflicts(Way way) {
        return wayConflicts[way.id()];
    }

    /** Whether no vehicle comes near it. */
    public boolean isSafe(Way way) {
        return conflicts(way).turns().length == 0;
    }

    /** Whether vehicles come so near that nobody can wait there. */
    public boolean isExposed(Corner corner) {
        return exposed[corner.id()];
    }

    /** By the id of their intersection. */
    public Map<Integer, Signal> signals() {
        return Collections.unmodifiableMap(signals);
    }

    public Optional<Signal> signal(Turn turn) {
        return turn.isSignalled() ? Optional.ofNullable(signals.get(at(turn).id())) : Optional.empty();
    }

    public Optional<Signal> signal(Way way) {
        return way.isSignalled() ? Optional.ofNullable(signals.get(wayNodes[way.id()])) : Optional.empty();
    }
}
