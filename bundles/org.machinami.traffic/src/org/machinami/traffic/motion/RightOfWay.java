package org.machinami.traffic.motion;

import java.util.Arrays;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.traffic.network.Conflicts;
import org.machinami.traffic.network.Network;
import org.machinami.traffic.network.Signal;
import org.machinami.traffic.network.Turn;
import org.machinami.traffic.network.VehicleKind;
import org.machinami.traffic.network.Way;

/**
 * Lets vehicles on to turns and people on to ways, so that no two whose ground overlaps are ever let on together. Those
 * who want to go say so with a score, their precedence plus their wait, and nobody goes before a better one.
 */
final class RightOfWay {
    private final Network network;
    /** By turn: the last vehicle that was let on. All before it are farther along. */
    private final @Nullable Claim[] holders;
    private final double[] lengths;
    /** By way: how many people have been let on. */
    private final int[] walkers;
    private final Bids turnBids;
    private final Bids wayBids;
    private final @Nullable Signal[] signals;
    private final int[] phases;

    /** The best recent bid for each turn or way. */
    private static final class Bids {
        private final double[] scores;
        private final double[] times;

        Bids(int size) {
            scores = new double[size];
            times = new double[size];
            Arrays.fill(times, Double.NEGATIVE_INFINITY);
        }

        void bid(int id, double score, double time) {
            if (score >= scores[id] || time > times[id] + Simulation.STEP) {
                scores[id] = score;
                times[id] = time;
            }
        }

        boolean beats(int id, double score, double time) {
            return scores[id] > score && time <= times[id] + Simulation.STEP;
        }

        void withdraw(int id) {
            times[id] = Double.NEGATIVE_INFINITY;
        }
    }

    RightOfWay(Network network) {
        this.network = network;
        holders = new Claim[network.turns().size()];
        lengths = network.turns().stream().mapToDouble(Turn::length).toArray();
        walkers = new int[network.ways().size()];
        turnBids = new Bids(holders.length);
        wayBids = new Bids(walkers.length);
        signals = new Signal[holders.length];
        phases = new int[holders.length];
        network.turns().forEach(turn -> network.signal(turn).ifPresent(signal -> {
            signals[turn.id()] = signal;
            phases[turn.id()] = 1 << signal.phase(turn);
        }));
    }

    boolean isGreen(Turn turn, double time) {
        Signal signal = signals[turn.id()];
        return signal == null || signal.aspect(phases[turn.id()], time) == Signal.Aspect.GREEN;
    }

    void bid(Turn turn, double score, double time) {
        turnBids.bid(turn.id(), score, time);
    }

    void bid(Way way, double score, double time) {
        wayBids.bid(way.id(), score, time);
    }

    boolean isFree(Conflicts conflicts, double score, double time) {
        int[] turns = conflicts.turns();
        for (int i = 0; i < turns.length; i++) {
            Claim holder = holders[turns[i]];
            if (holder != null && holder.position() + lengths[turns[i]] < conflicts.clears()[i]
                    || turnBids.beats(turns[i], score, time)) {
                return false;
            }
        }
        for (int way : conflicts.ways()) {
            if (walkers[way] > 0 || wayBids.beats(way, score, time)) {
                return false;
            }
        }
        return true;
    }

    boolean isFree(Turn turn, double score, double time) {
        return isFree(network.conflicts(turn), score, time);
    }

    void grant(Turn turn, Claim claim) {
        Claim before = holders[turn.id()];
        // One that has passed is forgotten, or each turn would keep all who ever took it.
        claim.forerunner = before == null || before.position() > VehicleKind.LONGEST ? null : before;
        holders[turn.id()] = claim;
        turnBids.withdraw(turn.id());
    }

    void revoke(Turn turn, Claim claim) {
        holders[turn.id()] = claim.forerunner;
    }

    void enter(Way way) {
        walkers[way.id()]++;
    }

    void leave(Way way) {
        walkers[way.id()]--;
    }
}
