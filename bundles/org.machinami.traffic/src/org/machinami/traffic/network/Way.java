package org.machinami.traffic.network;

import java.util.List;

import org.machinami.model.city.Link;
import org.machinami.streets.Control;
import org.machinami.streets.Mouth;

/**
 * A link of the footways, which is walked in both directions.
 *
 * @param mouth of the street that it crosses or runs along; for a corner, of the one that it starts from
 * @param isShared whether it lies in that mouth's intersection, where vehicles may come near it
 * @param links that it runs along
 */
public record Way(int id, Corner from, Corner to, Track track, Kind kind, Mouth mouth, boolean isShared,
        List<Link> links) {
    /** What it is. Without a pavement, people take the verge. */
    public enum Kind {
        PAVEMENT, CROSSING
    }

    public double slack(double distance) {
        return from.slack() + (to.slack() - from.slack()) * distance / track.length();
    }

    public boolean isSignalled() {
        return kind == Kind.CROSSING && mouth.control() == Control.SIGNAL;
    }

    /** As a turn's. People go first everywhere, except over a priority road that has no marked crossing. */
    public double precedence() {
        return kind == Kind.CROSSING && mouth.control() == Control.PRIORITY ? 0 : 22;
    }
}
