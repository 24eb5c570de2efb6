package org.machinami.traffic.motion;

import org.machinami.traffic.network.Body;
import org.machinami.traffic.network.Turn;
import org.machinami.traffic.network.VehicleKind;
import org.machinami.traffic.routing.Itinerary;

/** A vehicle. Its claims run from the oldest that it still holds to the farthest that it has been granted. */
final class Car extends Agent {
    final double half;
    final double pace;
    final Body body;
    Itinerary.Drive drive;
    /** How many turns of the drive it has been granted. */
    int granted;
    /** Of its middle. It is infinite once the vehicle has left the road, so that it is in nobody's way. */
    double odometer;
    Claim oldest;
    /** For the lane that it is on; or, once its front axle has left that, the one that it is turning into. */
    Claim current;
    Claim farthest;
    /** When it reached its next intersection, or expects to. */
    double due = Double.POSITIVE_INFINITY;
    boolean hasStopped;

    Car(Itinerary.Drive drive, Queue queue) {
        super(drive.trip());
        this.drive = drive;
        VehicleKind kind = trip.vehicle();
        half = kind.length() / 2;
        body = new Body(kind.length(), kind.width());
        pace = trip.pace();
        odometer = drive.start();
        oldest = new Claim(this, queue, 0, null);
        current = oldest;
        farthest = oldest;
    }

    boolean isOnLastLane() {
        return granted == drive.turns().size();
    }

    Turn nextTurn() {
        return drive.turns().get(granted);
    }

    /** Moves its body to where it was some metres back. */
    Body locate(double back) {
        Claim claim = current;
        Turn turn = claim.turn;
        double along = odometer - back - claim.start;
        return turn != null && along < Body.AXLE ? body.place(turn.sweep(), along + turn.length() + Turn.LEAD)
                : body.place(claim.queue.lane.track(), along);
    }

    @Override
    Pose pose(double lag) {
        Claim before = current.previous;
        double back = speed * lag;
        if (before != null && odometer - back < before.end - Body.AXLE) {
            body.place(before.queue.lane.track(), odometer - back - before.start);
        } else {
            locate(back);
        }
        return new Pose(trip, body.frame(), body.z(), body.grade(), speed, metres - back);
    }
}
