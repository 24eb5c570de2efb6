package org.machinami.traffic.network;

import java.util.List;

import org.machinami.model.city.Link;
import org.machinami.streets.Control;
import org.machinami.streets.Mouth;

/**
 * A way through an intersection from one lane to another, straight ones included.
 *
 * @param sweep its line, with {@link #LEAD} metres of both lanes
 * @param speed the lesser of the limits and of what its bends allow
 * @param control the strictest that it passes
 * @param passed the mouths through which it enters a junction, in order
 * @param links that it runs along within the intersection
 */
public record Turn(int id, Lane from, Lane to, Side side, Track sweep, double length, double speed, Control control,
        List<Mouth> passed, List<Link> links) {
    public static final double LEAD = 4;

    /** Where it leads. The far side is across the oncoming traffic. */
    public enum Side {
        STRAIGHT, NEAR, FAR
    }

    /**
     * Seconds by which it goes before others that arrive with it. Who has waited longer than the difference goes first.
     */
    public double precedence() {
        int standing = switch (control) {
            case STOP -> 0;
            case NONE -> 8;
            case PRIORITY, SIGNAL -> 18;
        };
        int acrossTraffic = side == Side.FAR ? 6 : 0;
        return standing - acrossTraffic;
    }

    public boolean isSignalled() {
        return control == Control.SIGNAL;
    }

    public boolean mustStop() {
        return control == Control.STOP;
    }
}
