package org.machinami.traffic.motion;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.traffic.network.Lane;
import org.machinami.traffic.network.VehicleKind;

/** The vehicles that are on a lane, have just left it, or have been let into it, in the order in which they pass. */
final class Queue {
    /** Metres that a waiting vehicle takes, at most. */
    private static final double SLOT = VehicleKind.LONGEST + Idm.GAP;

    final Lane lane;
    final int capacity;
    /** How many of them have not been let on to another lane. */
    int load;
    @Nullable
    Claim first;
    @Nullable
    Claim last;

    Queue(Lane lane) {
        this.lane = lane;
        capacity = Math.max(1, (int) (lane.length() / SLOT));
    }

    boolean hasRoom() {
        return load < capacity;
    }

    /** @param behind the one that it goes before; null to go last */
    void insert(Claim claim, @Nullable Claim behind) {
        Claim ahead = behind == null ? last : behind.ahead;
        join(ahead, claim);
        join(claim, behind);
        load++;
    }

    void remove(Claim claim) {
        join(claim.ahead, claim.behind);
    }

    private void join(@Nullable Claim ahead, @Nullable Claim behind) {
        if (ahead == null) {
            first = behind;
        } else {
            ahead.behind = behind;
        }
        if (behind == null) {
            last = ahead;
        } else {
            behind.ahead = ahead;
        }
    }
}
