package org.machinami.traffic.motion;

import org.machinami.traffic.demand.Trip;

/** A person or a vehicle on its trip. Fields are read directly, because the steps are the hot loop. */
abstract class Agent {
    /** Metres a second below which it stands. */
    static final double STANDING = 0.1;

    final Trip trip;
    double speed;
    double metres;
    double departed;
    /** When it last moved. */
    double moved;
    double longestWait;

    Agent(Trip trip) {
        this.trip = trip;
    }

    final void setOut(double time) {
        departed = time;
        moved = time;
    }

    final void record(double time) {
        metres += speed * Simulation.STEP;
        if (speed > STANDING) {
            moved = time;
        } else {
            longestWait = Math.max(longestWait, time - moved);
        }
    }

    /** @param lag seconds before the end of the last step */
    abstract Pose pose(double lag);
}
