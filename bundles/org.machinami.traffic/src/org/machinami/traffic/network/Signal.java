package org.machinami.traffic.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.machinami.geometry.plane.Frame;
import org.machinami.lsystem.Seeds;
import org.machinami.streets.Control;
import org.machinami.streets.Mouth;

/**
 * The fixed cycle of an intersection's signals. Arms that lie on one line share a phase, and people have one to
 * themselves: on a busy corner they would otherwise hold up a turning vehicle, and all behind it, for the whole of its
 * green.
 */
public final class Signal {
    /** Seconds. */
    public static final double AMBER = 3;
    public static final double ALL_RED = 2;
    /** Seconds in which people may start to cross, and for the whole of their phase. */
    private static final double WALK = 8;
    public static final double PEOPLE = 18;
    /** The cosine of the angle within which arms count as in line. */
    private static final double IN_LINE = 0.8;

    private final double green;
    private final double offset;
    private final List<Frame> axes = new ArrayList<>();
    /**
     * A bit for each phase in which vehicles pass a mouth's stop line.
     */
    private final Map<Mouth, Integer> entering = new LinkedHashMap<>();

    /** What a signal shows. */
    public enum Aspect {
        GREEN, AMBER, RED
    }

    /** @param turns those that pass a signal */
    Signal(List<Turn> turns, double green, long seed) {
        this.green = green;
        for (Turn turn : turns) {
            if (phase(turn) == axes.size()) {
                axes.add(first(turn).outwards(0));
            }
            int bit = 1 << phase(turn);
            turn.passed().stream().filter(mouth -> mouth.control() == Control.SIGNAL)
                    .forEach(mouth -> entering.merge(mouth, bit, (one, other) -> one | other));
        }
        offset = Math.floor(Seeds.uniform(seed) * cycle());
    }

    private static Mouth first(Turn turn) {
        return turn.passed().stream().filter(mouth -> mouth.control() == Control.SIGNAL).findFirst().orElseThrow();
    }

    public int phase(Turn turn) {
        Frame own = first(turn).outwards(0);
        return IntStream.range(0, axes.size())
                .filter(i -> Math.abs(own.cos() * axes.get(i).cos() + own.sin() * axes.get(i).sin()) > IN_LINE)
                .findFirst().orElse(axes.size());
    }

    public int phases() {
        return axes.size();
    }

    public double green() {
        return green;
    }

    /** The second at which the first phase turns green. */
    public double offset() {
        return offset;
    }

    public double cycle() {
        return phases() * (green + AMBER + ALL_RED) + PEOPLE;
    }

    /** The mean wait of one who comes at a random time. */
    public double delay(boolean byCar) {
        double red = cycle() - (byCar ? green : WALK);
        return red * red / (2 * cycle());
    }

    /** @param phases a bit for each that counts */
    public Aspect aspect(int phases, double time) {
        double slot = green + AMBER + ALL_RED;
        int phase = (int) (clock(time) / slot);
        double within = (phases >> phase & 1) == 0 ? slot : clock(time) - phase * slot;
        if (within < green) {
            return Aspect.GREEN;
        }
        return within < green + AMBER ? Aspect.AMBER : Aspect.RED;
    }

    public boolean allowsCrossing(double time) {
        double within = clock(time) - (cycle() - PEOPLE);
        return within >= 0 && within < WALK;
    }

    private double clock(double time) {
        double gone = time - offset;
        return gone - cycle() * Math.floor(gone / cycle());
    }

    /** The signal heads, with their phases. */
    public Map<Mouth, Integer> heads() {
        return Collections.unmodifiableMap(entering);
    }
}
