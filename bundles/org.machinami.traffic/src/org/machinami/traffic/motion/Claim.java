package org.machinami.traffic.motion;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.traffic.network.Turn;

/** A vehicle's place in the queue of one lane. */
final class Claim {
    final Car car;
    final Queue queue;
    /** What the vehicle's odometer reads at the lane's start, and at its end. */
    final double start;
    final double end;
    /** By which it came; null on its first lane. */
    final @Nullable Turn turn;
    @Nullable
    Claim ahead;
    @Nullable
    Claim behind;
    /** The same vehicle's on the lane before, and on the next once it has been let on to that. */
    @Nullable
    Claim previous;
    @Nullable
    Claim next;
    /** Who was last on its turn before it, for as long as it could still give way again. */
    @Nullable
    Claim forerunner;
    /** The reading at which it leaves the queue. */
    double release = Double.POSITIVE_INFINITY;

    Claim(Car car, Queue queue, double start, @Nullable Turn turn) {
        this.car = car;
        this.queue = queue;
        this.start = start;
        this.turn = turn;
        end = start + queue.lane.length();
    }

    /** Of the vehicle's middle along the lane; it may be off either end. */
    double position() {
        return car.odometer - start;
    }
}
