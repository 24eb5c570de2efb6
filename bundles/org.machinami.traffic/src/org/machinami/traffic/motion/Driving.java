package org.machinami.traffic.motion;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

import org.machinami.traffic.network.Body;
import org.machinami.traffic.network.Lane;
import org.machinami.traffic.network.Network;
import org.machinami.traffic.network.Turn;

/**
 * Moves the vehicles. Each follows the one ahead in every queue that it is in, and stops at the end of the last lane
 * that it has been let on to. It is let on only if the lane after the turn has room, so none ever waits in a junction.
 */
final class Driving {
    /** Metres that are always left to a stop line or a bumper. */
    private static final double CLEARANCE = 0.3;
    /** Seconds before it has to brake in which a vehicle already counts on its right of way. */
    private static final double NOTICE = 4;

    private final Network network;
    private final RightOfWay rights;
    private final Tally tally;
    private final Queue[] queues;
    private Car[] cars = new Car[64];
    private double[] speeds = new double[64];
    private int count;

    Driving(Network network, RightOfWay rights, Tally tally) {
        this.network = network;
        this.rights = rights;
        this.tally = tally;
        queues = network.lanes().stream().map(Queue::new).toArray(Queue[]::new);
    }

    /** Those on the road, in the order in which they came on to it. */
    List<Car> cars() {
        return Arrays.asList(cars).subList(0, count);
    }

    Queue queue(Lane lane) {
        return queues[lane.id()];
    }

    /** Puts a vehicle on its first lane at rest, if nobody has to brake hard for it and the lane is not nearly full. */
    boolean insert(Car car) {
        Queue queue = car.oldest.queue;
        if (queue.load > 0 && queue.load + 1 > 0.7 * queue.capacity) {
            return false;
        }
        Claim behind = queue.first;
        while (behind != null && behind.position() > car.odometer) {
            behind = behind.behind;
        }
        Claim ahead = behind == null ? queue.last : behind.ahead;
        if (ahead != null && ahead.position() - ahead.car.half - car.odometer - car.half < Idm.GAP
                || behind != null && (behind.next != null
                        || car.odometer - car.half - behind.position() - behind.car.half < Idm.GAP
                                + behind.car.speed * Idm.HEADWAY + Idm.stoppingDistance(behind.car.speed))) {
            return false;
        }
        queue.insert(car.oldest, behind);
        if (count == cars.length) {
            cars = Arrays.copyOf(cars, 2 * count);
            speeds = Arrays.copyOf(speeds, 2 * count);
        }
        cars[count++] = car;
        tally.enter(queue.lane);
        return true;
    }

    /** All choose their speeds before any moves, so that their order matters only among equals at a junction. */
    void step(double time) {
        for (int i = 0; i < count; i++) {
            speeds[i] = choose(cars[i], time);
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (move(cars[i], speeds[i], time + Simulation.STEP)) {
                cars[kept++] = cars[i];
            }
        }
        count = kept;
    }

    private double choose(Car car, double time) {
        double notice = Idm.stoppingDistance(car.speed) + NOTICE * car.speed + 3;
        if (car.farthest.turn != null && car.farthest.turn.isSignalled()) {
            heed(car, time);
        }
        if (free(car) < notice && !car.isOnLastLane()) {
            ask(car, time);
        }
        double distance = free(car);
        double most = distance < notice ? Math.min(Idm.approach(distance, 0), Math.max(0, distance) / Simulation.STEP)
                : Double.POSITIVE_INFINITY;
        double desired = car.current.queue.lane.speed();
        double interaction = 0;
        for (Claim claim = car.oldest; claim != null; claim = claim.next) {
            Claim ahead = claim.ahead;
            double along = claim.position();
            if (ahead != null) {
                double gap = ahead.position() - along - ahead.car.half - car.half;
                interaction = Math.max(interaction, Idm.interaction(car.speed, gap, ahead.car.speed));
                most = Math.min(most, Math.max(0, gap - CLEARANCE) / Simulation.STEP);
            }
            Turn turn = claim.turn;
            if (turn != null && along < -car.half) {
                double before = -along - turn.length();
                desired = before > 0 ? Math.min(desired, turn.from().speed()) : Math.min(desired, turn.speed());
                most = before > 0 ? Math.min(most, Idm.approach(before, turn.speed() * car.pace)) : most;
            }
        }
        return Math.min(most, Idm.speed(car.speed, desired * car.pace, interaction));
    }

    /** Metres that it may go: to its destination, or to the end of its farthest lane. */
    private static double free(Car car) {
        return (car.isOnLastLane() ? car.farthest.start + car.drive.end() : car.farthest.end - car.half - CLEARANCE)
                - car.odometer;
    }

    private void ask(Car car, double time) {
        Claim claim = car.farthest;
        Claim ahead = claim.ahead;
        if (ahead != null && ahead.next == null) {
            return;
        }
        Turn turn = car.nextTurn();
        double distance = free(car);
        car.hasStopped |= distance < 1 && car.speed < Agent.STANDING;
        if (!rights.isGreen(turn, time) || turn.mustStop() && !car.hasStopped) {
            car.due = Double.POSITIVE_INFINITY;
            return;
        }
        car.due = Math.min(car.due, time + distance / Math.max(2, car.speed));
        Queue exit = queue(turn.to());
        if (exit.hasRoom()) {
            double score = turn.precedence() - car.due;
            if (distance < Idm.stoppingDistance(car.speed) + 2 * Simulation.STEP * car.speed + 2
                    && rights.isFree(turn, score, time)) {
                grant(car, turn, exit);
            } else {
                rights.bid(turn, score, time);
            }
        }
    }

    private void grant(Car car, Turn turn, Queue exit) {
        Claim claim = car.farthest;
        Claim next = new Claim(car, exit, claim.end + turn.length(), turn);
        exit.insert(next, null);
        rights.grant(turn, next);
        claim.queue.load--;
        claim.next = next;
        claim.release = claim.end + network.conflicts(turn).parting();
        next.previous = claim;
        car.farthest = next;
        car.granted++;
        car.due = Double.POSITIVE_INFINITY;
        car.hasStopped = false;
    }

    /**
     * Gives a turn back if its green has ended and the vehicle can still stop. Those behind it have done so first, and
     * must not be left in a junction.
     */
    private void heed(Car car, double time) {
        Claim next = car.farthest;
        Claim claim = next.previous;
        Turn turn = Objects.requireNonNull(next.turn);
        if (claim == null || claim.end - car.half - CLEARANCE - car.odometer < 0.7 * Idm.stoppingDistance(car.speed)
                || rights.isGreen(turn, time)) {
            return;
        }
        Claim follower = claim.behind;
        if ((follower == null || follower.next == null) && claim.queue.hasRoom()) {
            next.queue.remove(next);
            next.queue.load--;
            rights.revoke(turn, next);
            claim.queue.load++;
            claim.next = null;
            claim.release = Double.POSITIVE_INFINITY;
            car.farthest = claim;
            car.granted--;
        }
    }

    /** @return whether it is still on the road */
    private boolean move(Car car, double speed, double time) {
        car.speed = speed;
        car.odometer += speed * Simulation.STEP;
        car.record(time);
        for (Claim next = car.current.next; next != null && car.odometer > car.current.end - Body.AXLE;
                next = next.next) {
            car.current.previous = null;
            car.current = next;
            tally.take(Objects.requireNonNull(next.turn));
        }
        while (car.odometer > car.oldest.release) {
            car.oldest.queue.remove(car.oldest);
            car.oldest = Objects.requireNonNull(car.oldest.next);
        }
        if (car.isOnLastLane() && free(car) < 0.5) {
            vacate(car);
            tally.arrive(car, time);
            return false;
        }
        return true;
    }

    /** Takes a vehicle off the road before its time. */
    void lift(Car car) {
        int index = cars().indexOf(car);
        System.arraycopy(cars, index + 1, cars, index, --count - index);
        vacate(car);
    }

    private static void vacate(Car car) {
        for (Claim claim = car.oldest; claim != null; claim = claim.next) {
            claim.queue.remove(claim);
        }
        car.farthest.queue.load--;
        car.odometer = Double.POSITIVE_INFINITY;
    }
}
