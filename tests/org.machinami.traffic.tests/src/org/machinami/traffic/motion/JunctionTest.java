package org.machinami.traffic.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.core.Progress;
import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Frame;
import org.machinami.traffic.Town;
import org.machinami.traffic.Towns;
import org.machinami.traffic.demand.Trip;
import org.machinami.traffic.network.Body;
import org.machinami.traffic.network.Lane;
import org.machinami.traffic.network.Place;
import org.machinami.traffic.network.Signal;
import org.machinami.traffic.network.Turn;
import org.machinami.traffic.network.Way;
import org.machinami.traffic.routing.Itinerary;

/** Single junctions and rings, with drivers and people whose routes are given. */
class JunctionTest {
    private final List<Itinerary> plans = new ArrayList<>();
    private Town town;

    private Trip trip(boolean byCar, double departure) {
        return new Trip(plans.size(), byCar, town.city().getDemand().getPurposes().get(0), departure, 0, 1,
                plans.size());
    }

    /** The one of a crossroads that comes from a direction and leaves in another. */
    private Turn turn(int fromX, int fromY, int toX, int toY) {
        return town.network().turns().stream()
                .filter(turn -> turn.from().track().point(0).distance(new Point(0, 0)) > 50
                        && points(turn.from().track().point(0), fromX, fromY)
                        && points(turn.to().track().point(turn.to().length()), toX, toY))
                .findFirst().orElseThrow();
    }

    private static boolean points(Point point, int x, int y) {
        return point.x() * x + point.y() * y > 50;
    }

    private Trip drive(Turn turn, double departure, double before) {
        Trip trip = trip(true, departure);
        plans.add(new Itinerary.Drive(trip, turn.from(), turn.from().length() - before, List.of(turn),
                turn.to().length() - 5));
        return trip;
    }

    /** When each vehicle's front passes the end of a lane. */
    private Map<Trip, Pose> passes(Turn turn, double seconds, Map<Trip, Double> times) {
        Simulation simulation = new Simulation(town, plans);
        Frame line = new Body(0, 0).place(turn.from().track(), turn.from().length()).frame();
        Map<Trip, Pose> passes = new LinkedHashMap<>();
        while (simulation.time() < seconds) {
            simulation.step();
            for (Pose pose : simulation.poses(0)) {
                double beyond = line.u(pose.frame().x(), pose.frame().y()) + pose.trip().vehicle().length() / 2;
                if (pose.trip().byCar() && beyond > 0
                        && pose.frame().cos() * line.cos() + pose.frame().sin() * line.sin() > 0.9
                        && passes.putIfAbsent(pose.trip(), pose) == null) {
                    times.put(pose.trip(), simulation.time() - beyond / Math.max(1, pose.speed()));
                }
            }
        }
        assertEquals(Set.of(), simulation.collisions());
        return passes;
    }

    @Test
    void aQueueLeavesASignalAtTheUsualSaturationFlowAndNeverOnRed() {
        town = Towns.crossroads(true, 10, 10, 450);
        Turn turn = turn(-1, 0, 1, 0);
        IntStream.range(0, 200).forEach(i -> drive(turn, 2 * i, 400 - 40 * (i % 5)));
        Map<Trip, Double> times = new LinkedHashMap<>();
        passes(turn, 900, times);
        Signal signal = town.network().signal(turn).orElseThrow();
        double[] all = times.values().stream().mapToDouble(Double::doubleValue).sorted().toArray();
        assertTrue(all.length > 100 && Arrays.stream(all)
                .allMatch(time -> signal.aspect(1 << signal.phase(turn), time) != Signal.Aspect.RED));
        // As it is surveyed: the headways from the fifth vehicle of each green on, once the queue stands.
        double headway = IntStream.range(30, all.length).filter(i -> all[i] - all[i - 4] < signal.green())
                .mapToDouble(i -> all[i] - all[i - 1]).average().orElseThrow();
        assertEquals(1750, 3600 / headway, 250);
    }

    @Test
    void aSideRoadStopsAtItsLineAndTheMainRoadDoesNot() {
        town = Towns.crossroads(true, 10, 6, 200);
        Trip side = drive(turn(0, -1, 0, 1), 0, 100);
        Trip main = drive(turn(-1, 0, 1, 0), 60, 150);
        assertTrue(passes(turn(0, -1, 0, 1), 120, new HashMap<>()).get(side).speed() < 2.1);
        assertTrue(passes(turn(-1, 0, 1, 0), 120, new HashMap<>()).get(main).speed() > 9);
    }

    @Test
    void aSideRoadGivesWayToAPlatoonButNotForEver() {
        town = Towns.crossroads(true, 10, 6, 300);
        Turn side = turn(0, -1, 0, 1);
        IntStream.range(0, 60).forEach(i -> drive(turn(-1, 0, 1, 0), 3 * i, 250));
        Trip waiter = drive(side, 60, 3);
        Map<Trip, Double> times = new HashMap<>();
        passes(side, 200, times);
        assertEquals(60 + 18, times.get(waiter), 8);
    }

    @Test
    void aTurningVehicleWaitsForSomeoneOnTheCrossing() {
        town = Towns.crossroads(true, 10, 6, 200);
        Turn turn = turn(-1, 0, 0, 1);
        Trip car = drive(turn, 1, 8);
        Map<Trip, Double> alone = new HashMap<>();
        passes(turn, 60, alone);
        Way crossing = Arrays.stream(town.network().conflicts(turn).ways()).mapToObj(town.network().ways()::get)
                .filter(way -> way.kind() == Way.Kind.CROSSING && way.mouth().control().hasCrossing()).findFirst()
                .orElseThrow();
        Place.Door door = town.places().get(0).door().orElseThrow();
        plans.add(new Itinerary.Walk(trip(false, 0), new Place.Door(door.path(), crossing, 0, 0),
                new int[] {2 * crossing.id()}, new Place.Door(door.path(), crossing, crossing.track().length(), 0)));
        Map<Trip, Double> yielding = new HashMap<>();
        passes(turn, 60, yielding);
        assertTrue(yielding.get(car) > alone.get(car) + 0.5, alone + " " + yielding);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void vehiclesKeepToTheDrivingSide(boolean keepLeft) {
        town = Towns.crossroads(keepLeft, 10, 10, 200);
        Trip eastwards = drive(turn(-1, 0, 1, 0), 0, 50);
        assertEquals(keepLeft ? 1.375 : -1.375,
                passes(turn(-1, 0, 1, 0), 120, new HashMap<>()).get(eastwards).frame().y(), 0.01);
    }

    @Test
    void theAuditSeesVehiclesThatTheRulesCannotKeepApart() {
        town = Towns.drawn(true, new double[] {6, -100, 0, 100, 0}, new double[] {6, 0, -100, 0, 100});
        for (int approach : new int[] {0, 2}) {
            Lane lane = town.network().approaches().get(approach).lanes().get(0);
            plans.add(new Itinerary.Drive(trip(true, 0), lane, lane.length() / 2 - 10, List.of(), lane.length() - 5));
        }
        Simulation simulation = new Simulation(town, plans);
        simulation.runUntil(60, Progress.NONE);
        assertEquals(1, simulation.collisions().size(), "roads that cross without a node");
    }

    @Test
    void aFullRingIsAGridlockThatIsCountedAndResolved() {
        town = Towns.drawn(true, new double[] {6, 0, 0, 25, 0}, new double[] {6, 25, 0, 25, 25},
                new double[] {6, 25, 25, 0, 25}, new double[] {6, 0, 25, 0, 0});
        List<Turn> laps = Stream
                .iterate(town.network().turns().get(0),
                        turn -> town.network().approaches().get(turn.to().approach()).turns().get(0))
                .limit(12).toList();
        IntStream.range(0, 4).forEach(
                i -> plans.add(new Itinerary.Drive(trip(true, 0), laps.get(i).from(), 3, laps.subList(i, i + 8), 3)));
        Simulation simulation = new Simulation(town, plans);
        simulation.runUntil(20, Progress.NONE);
        assertTrue(simulation.poses(0).stream().allMatch(pose -> pose.speed() < Agent.STANDING));
        simulation.runUntil(900, Progress.NONE);
        assertTrue(simulation.tally().lifted() > 0);
        assertEquals(List.of(4, 0, 0), List.of(simulation.census(true).arrived(), simulation.census(true).stuck(),
                simulation.collisions().size()));
    }
}
