package org.machinami.traffic.motion;

import java.util.ArrayList;
import java.util.List;

import org.machinami.traffic.network.Network;
import org.machinami.traffic.network.Way;

/**
 * Moves the people. They wait only where no vehicle can reach them, and take all ways up to the next such place at
 * once.
 */
final class Walking {
    private final Network network;
    private final RightOfWay rights;
    private final Tally tally;
    private final List<Walker> walkers = new ArrayList<>();

    Walking(Network network, RightOfWay rights, Tally tally) {
        this.network = network;
        this.rights = rights;
        this.tally = tally;
    }

    List<Walker> walkers() {
        return walkers;
    }

    void step(double time) {
        walkers.removeIf(walker -> !move(walker, time));
    }

    /** @return whether it is still outside */
    private boolean move(Walker walker, double time) {
        double stride = walker.pace * Simulation.STEP;
        double left = stride;
        while (left >= Math.abs(walker.end - walker.along)) {
            left -= Math.abs(walker.end - walker.along);
            walker.along = walker.end;
            if (walker.leg == walker.ways()) {
                walker.metres += stride - left;
                tally.arrive(walker, time + Simulation.STEP);
                return false;
            }
            if (walker.leg >= 0 && walker.due == Double.POSITIVE_INFINITY) {
                rights.leave(walker.way(walker.leg));
            }
            if (walker.leg + 1 == walker.cleared && walker.cleared < walker.ways() && !ask(walker, time)) {
                stride -= left;
                left = 0;
                break;
            }
            walker.nextLeg();
            if (walker.leg < walker.ways()) {
                tally.take(walker.way(walker.leg));
            }
        }
        walker.along += walker.end < walker.along ? -left : left;
        walker.speed = stride / Simulation.STEP;
        walker.record(time + Simulation.STEP);
        return true;
    }

    private boolean ask(Walker walker, double time) {
        int first = walker.cleared;
        int last = first;
        while (last + 1 < walker.ways() && network.isExposed(walker.corner(last))) {
            last++;
        }
        double precedence = Double.POSITIVE_INFINITY;
        boolean isSignalled = false;
        for (int i = first; i <= last; i++) {
            Way way = walker.way(i);
            precedence = Math.min(precedence, way.precedence());
            // Only the first signal counts, since two in a row may never be green together.
            if (way.isSignalled() && !isSignalled
                    && network.signal(way).filter(signal -> !signal.allowsCrossing(time)).isPresent()) {
                walker.due = time;
                return false;
            }
            isSignalled |= way.isSignalled();
        }
        walker.due = Math.min(walker.due, time);
        double score = precedence - walker.due;
        boolean isFree = true;
        for (int i = first; i <= last; i++) {
            isFree &= rights.isFree(network.conflicts(walker.way(i)), score, time);
        }
        for (int i = first; i <= last; i++) {
            if (isFree) {
                rights.enter(walker.way(i));
            } else {
                rights.bid(walker.way(i), score, time);
            }
        }
        walker.cleared = isFree ? last + 1 : first;
        walker.due = isFree ? Double.POSITIVE_INFINITY : walker.due;
        return isFree;
    }
}
