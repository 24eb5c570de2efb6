package org.machinami.traffic.motion;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;
import org.machinami.lsystem.Seeds;
import org.machinami.traffic.network.Corner;
import org.machinami.traffic.network.Network;
import org.machinami.traffic.network.Place;
import org.machinami.traffic.network.Track;
import org.machinami.traffic.network.Way;
import org.machinami.traffic.routing.Itinerary;

/** A person. Its legs are the path from its door, each way of its route, and the path to the other door. */
final class Walker extends Agent {
    final Itinerary.Walk walk;
    final double pace;
    /** -1 on the first path, and the number of ways on the last. */
    int leg = -1;
    /** The first leg that it has not been let on to. */
    int cleared;
    Track track;
    double along;
    double end;
    /** When it came to where it waits, or last saw red there; infinite while it does not wait. */
    double due = Double.POSITIVE_INFINITY;

    private final Network network;
    /** Its own place beside the line, within a circle of radius 1. */
    private final Point stray;
    private double start;
    private double slackAtZero;
    private double slackPerMetre;

    Walker(Itinerary.Walk walk, Network network) {
        super(walk.trip());
        this.walk = walk;
        this.network = network;
        pace = trip.pace();
        stray = new Point(0, 0).moved(2 * Math.PI * Seeds.uniform(Seeds.split(trip.seed(), -6)),
                Math.sqrt(Seeds.uniform(Seeds.split(trip.seed(), -7))));
        track = walk.from().path();
        onPath(walk.from(), 0, track.length());
    }

    int ways() {
        return walk.ways().length;
    }

    Way way(int index) {
        return network.ways().get(walk.ways()[index] / 2);
    }

    /** Where one of its ways ends. */
    Corner corner(int index) {
        return walk.ways()[index] % 2 == 0 ? way(index).to() : way(index).from();
    }

    void nextLeg() {
        if (++leg == ways()) {
            onPath(walk.to(), walk.to().path().length(), 0);
            return;
        }
        Way way = way(leg);
        track = way.track();
        double back = walk.ways()[leg] % 2 * track.length();
        start = leg == 0 ? walk.from().along() : back;
        end = leg == ways() - 1 ? walk.to().along() : track.length() - back;
        along = start;
        slackAtZero = way.from().slack();
        slackPerMetre = (way.to().slack() - slackAtZero) / track.length();
    }

    private void onPath(Place.Door door, double from, double to) {
        track = door.path();
        start = from;
        along = from;
        end = to;
        // It strays only on the last metre before the way, where no wall is.
        slackPerMetre = door.way().slack(door.along()) / Math.min(1, track.length());
        slackAtZero = door.way().slack(door.along()) - slackPerMetre * track.length();
    }

    /** Writes x, y and z. */
    void locate(double at, double[] place) {
        track.locate(at, place, 0);
        double slack = Math.max(0, slackAtZero + at * slackPerMetre);
        place[0] += slack * stray.x();
        place[1] += slack * stray.y();
    }

    @Override
    Pose pose(double lag) {
        double sign = end < start ? -1 : 1;
        double at = along - sign * Math.min(speed * lag, Math.abs(along - start));
        double[] place = new double[3];
        locate(at, place);
        Frame ahead = Frame.along(new Segment(track.point(at - 0.3 * sign), track.point(at + 0.3 * sign)));
        return new Pose(trip, new Frame(place[0], place[1], ahead.cos(), ahead.sin()), place[2], 0, speed,
                metres - speed * lag);
    }
}
