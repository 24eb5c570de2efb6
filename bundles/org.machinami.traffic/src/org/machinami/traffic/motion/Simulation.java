package org.machinami.traffic.motion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.machinami.core.Progress;
import org.machinami.traffic.Town;
import org.machinami.traffic.demand.Trip;
import org.machinami.traffic.routing.Itinerary;

/** People and vehicles on their itineraries, step by step. The same itineraries give the same result. */
public final class Simulation {
    /** Seconds. */
    public static final double STEP = 0.5;
    /** Who stands still for so many seconds on end counts as stuck. */
    public static final double STUCK = 300;
    private static final int STEPS_BETWEEN_GRIDLOCKS = 10;

    private final Town town;
    private final List<Itinerary> plans;
    private final Tally tally;
    private final Driving driving;
    private final Walking walking;
    private final Gridlock gridlock;
    private final CollisionCheck audit = new CollisionCheck();
    /** Vehicles whose time has come, but for which there is no gap yet. */
    private final List<Car> waiting = new ArrayList<>();
    private final int[] departed = new int[2];
    private final long[] updates = new long[2];
    private int due;
    private int steps;

    public Simulation(Town town, List<Itinerary> plans) {
        this.town = town;
        this.plans = plans.stream().sorted(Comparator.comparingDouble(plan -> plan.trip().departure())).toList();
        tally = new Tally(town.network());
        RightOfWay rights = new RightOfWay(town.network());
        driving = new Driving(town.network(), rights, tally);
        walking = new Walking(town.network(), rights, tally);
        gridlock = new Gridlock(town, driving, tally);
    }

    public Town town() {
        return town;
    }

    /** In the order of their departures. */
    public List<Itinerary> plans() {
        return plans;
    }

    public Tally tally() {
        return tally;
    }

    public double time() {
        return steps * STEP;
    }

    public void runUntil(double seconds, Progress progress) {
        while (time() < seconds) {
            if (steps % 20 == 0) {
                progress.report("traffic", time() / seconds);
            }
            step();
        }
    }

    public void step() {
        double time = time();
        depart(time);
        updates[0] += walking.walkers().size();
        updates[1] += driving.cars().size();
        walking.step(time);
        driving.step(time);
        audit.check(driving.cars(), walking.walkers());
        if (++steps % STEPS_BETWEEN_GRIDLOCKS == 0) {
            gridlock.resolve(time());
        }
    }

    private void depart(double time) {
        for (; due < plans.size() && plans.get(due).trip().departure() <= time; due++) {
            if (plans.get(due) instanceof Itinerary.Walk walk) {
                Walker walker = new Walker(walk, town.network());
                walker.setOut(time);
                walking.walkers().add(walker);
                departed[0]++;
            } else if (plans.get(due) instanceof Itinerary.Drive drive) {
                waiting.add(new Car(drive, driving.queue(drive.first())));
            }
        }
        int kept = 0;
        for (Car car : waiting) {
            if (driving.insert(car)) {
                car.setOut(time);
                departed[1]++;
            } else {
                waiting.set(kept++, car);
            }
        }
        waiting.subList(kept, waiting.size()).clear();
    }

    /**
     * Of all who are on the streets.
     *
     * @param lag seconds before the present, up to a step
     */
    public List<Pose> poses(double lag) {
        return Stream.<Agent>concat(walking.walkers().stream(), driving.cars().stream()).map(agent -> agent.pose(lag))
                .toList();
    }

    /** The pairs that have touched. */
    public Set<List<Trip>> collisions() {
        return Collections.unmodifiableSet(audit.collisions());
    }

    /** The figures of the people, or of the cars. */
    public TripFigures census(boolean byCar) {
        List<? extends Agent> underway = byCar
                ? Stream.concat(driving.cars().stream(), gridlock.lifted().stream()).toList() : walking.walkers();
        List<Tally.Arrival> arrived = tally.arrivals().stream().filter(arrival -> arrival.trip().byCar() == byCar)
                .toList();
        int mode = byCar ? 1 : 0;
        DoubleStream waits = DoubleStream.concat(underway.stream().mapToDouble(agent -> agent.longestWait),
                arrived.stream().mapToDouble(Tally.Arrival::longestWait));
        int stuck = (int) waits.filter(wait -> wait >= STUCK).count();
        double seconds = arrived.stream().mapToDouble(Tally.Arrival::seconds).average().orElse(Double.NaN);
        double metres = arrived.stream().mapToDouble(Tally.Arrival::metres).average().orElse(Double.NaN);
        return new TripFigures(departed[mode], arrived.size(), underway.size(), byCar ? waiting.size() : 0, stuck,
                updates[mode], seconds, metres);
    }
}
