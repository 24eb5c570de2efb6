package org.machinami.roads.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.model.BlockState;
import org.machinami.model.city.RoadClass;

/** A block while the city grows: its face, its neighbours, and its states year by year. */
final class Cell {
    private static final int STATES = BlockState.values().length;

    private final Face face;
    private final Network network;
    private final Stretch.Firing firing;
    private final double[] frontages = new double[RoadClass.VALUES.size()];
    private final float[] states;
    private float[] history = {};
    private int recorded;
    private int[] neighbours = {};
    private int removed = Integer.MAX_VALUE;

    /** Until its own states are set it has its parent's, or 0. */
    Cell(Face face, Network network, @Nullable Cell parent) {
        this.face = face;
        this.network = network;
        states = parent == null ? new float[STATES] : parent.states.clone();
        face.sides().forEach(side -> frontages[network.stretch(side / 2).now().roadClass().getValue()]
                += network.graph().segment(side / 2).length());
        firing = Collections.max(face.sides().mapToObj(side -> network.stretch(side / 2).laying()).toList(),
                Comparator.comparingLong(Stretch.Firing::order));
    }

    Face face() {
        return face;
    }

    /** That of the road which closed it. */
    Stretch.Firing firing() {
        return firing;
    }

    int age() {
        return network.year() - firing.year();
    }

    double frontage(RoadClass roadClass) {
        return frontages[roadClass.getValue()];
    }

    double perimeter() {
        return Arrays.stream(frontages).sum();
    }

    boolean stands() {
        return removed == Integer.MAX_VALUE;
    }

    int removed() {
        return removed;
    }

    void remove() {
        removed = network.year();
    }

    /** In ascending order; not to be changed. */
    int[] neighbours() {
        return neighbours;
    }

    void setNeighbours(IntStream numbers) {
        neighbours = numbers.sorted().distinct().toArray();
    }

    double state(BlockState state) {
        return states[state.ordinal()];
    }

    /** Sets this year's states, and tells whether that is a change. */
    boolean setStates(float[] next) {
        if (recorded > 0 && Arrays.equals(next, states)) {
            return false;
        }
        int end = (age() + 1) * STATES;
        history = end <= history.length ? history : Arrays.copyOf(history, 2 * end);
        for (; recorded < end; recorded += STATES) {
            System.arraycopy(recorded + STATES < end ? states : next, 0, history, recorded, STATES);
        }
        System.arraycopy(next, 0, states, 0, STATES);
        return true;
    }

    /** The states of each year from its first to its last change. */
    float[] history() {
        return Arrays.copyOf(history, recorded);
    }
}
