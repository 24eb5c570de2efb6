package org.machinami.traffic.motion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.machinami.traffic.Town;
import org.machinami.traffic.demand.Scenario;
import org.machinami.traffic.network.Lane;
import org.machinami.traffic.network.Turn;
import org.machinami.traffic.routing.Itinerary;
import org.machinami.traffic.routing.Navigation;

/**
 * Finds rings of full lanes in which each first vehicle waits for room in the next, and breaks them. One of the
 * vehicles is diverted if another street has room. Otherwise one is lifted off the road, and put back farther along its
 * route. A driver who has waited long for room in any jam looks for a detour too.
 */
final class Gridlock {
    /** Seconds that all have stood before it counts. */
    private static final double PATIENCE = 20;

    private static final double JAM_PATIENCE = 45;
    /** Seconds that each vehicle in a full lane is taken to cost, in the search for a detour. */
    private static final double QUEUEING = 10;

    private final Town town;
    private final Driving driving;
    private final Tally tally;
    private final Navigation.Guide guide;
    private final List<Car> lifted = new ArrayList<>();

    Gridlock(Town town, Driving driving, Tally tally) {
        this.town = town;
        this.driving = driving;
        this.tally = tally;
        guide = town.navigation().new Guide(Navigation.strategy(Scenario.USUAL.driving(), town.source()));
    }

    /** They are underway, but nowhere. */
    List<Car> lifted() {
        return lifted;
    }

    void resolve(double time) {
        lifted.removeIf(car -> putBack(car, time));
        Map<Queue, Car> blocked = new LinkedHashMap<>();
        for (Car car : driving.cars()) {
            Claim ahead = car.farthest.ahead;
            if (time - car.moved > PATIENCE && !car.isOnLastLane() && (ahead == null || ahead.next != null)
                    && !awaited(car).hasRoom()) {
                blocked.put(car.farthest.queue, car);
            }
        }
        List<Car> impatient = blocked.values().stream().filter(car -> time - car.moved > JAM_PATIENCE).toList();
        breakRings(blocked);
        for (Car car : impatient) {
            if (!lifted.contains(car) && !awaited(car).hasRoom() && divert(car)) {
                tally.detour();
            }
        }
    }

    private void breakRings(Map<Queue, Car> blocked) {
        while (!blocked.isEmpty()) {
            List<Car> chain = new ArrayList<>();
            for (Car car = blocked.remove(blocked.keySet().iterator().next()); car != null;
                    car = blocked.remove(awaited(car))) {
                chain.add(car);
            }
            Queue end = awaited(chain.get(chain.size() - 1));
            List<Car> ring = chain.stream().dropWhile(car -> car.farthest.queue != end)
                    .sorted(Comparator.comparingDouble(car -> car.moved)).toList();
            if (!ring.isEmpty()) {
                boolean isDiverted = ring.stream().anyMatch(this::divert);
                tally.gridlock(isDiverted);
                if (!isDiverted) {
                    driving.lift(ring.get(0));
                    lifted.add(ring.get(0));
                }
            }
        }
    }

    private Queue awaited(Car car) {
        return driving.queue(car.nextTurn().to());
    }

    private boolean divert(Car car) {
        Lane lane = car.farthest.queue.lane;
        Optional<Itinerary.Drive> detour = town.network().approaches().get(lane.approach()).turns().stream()
                .filter(turn -> turn.from() == lane && driving.queue(turn.to()).hasRoom())
                .flatMap(turn -> guide.divert(car.trip, turn, town.places().get(car.trip.to()), this::jam).stream())
                .min(Comparator.comparingInt(drive -> drive.turns().size()));
        detour.ifPresent(drive -> {
            car.drive = drive;
            car.granted = 0;
        });
        return detour.isPresent();
    }

    private double jam(int approach) {
        double seconds = 0;
        for (Lane lane : town.network().approaches().get(approach).lanes()) {
            Queue queue = driving.queue(lane);
            seconds = Math.max(seconds, QUEUEING * queue.load * queue.load / queue.capacity);
        }
        return seconds;
    }

    private boolean putBack(Car car, double time) {
        List<Turn> turns = car.drive.turns();
        for (int i = car.granted; i < turns.size(); i++) {
            Lane lane = turns.get(i).to();
            Car again = new Car(
                    new Itinerary.Drive(car.trip, lane, 2.5, turns.subList(i + 1, turns.size()), car.drive.end()),
                    driving.queue(lane));
            if (driving.insert(again)) {
                again.setOut(time);
                again.departed = car.departed;
                again.metres = car.metres;
                again.longestWait = Math.max(car.longestWait, time - car.moved);
                return true;
            }
        }
        car.longestWait = Math.max(car.longestWait, time - car.moved);
        return false;
    }
}
