package org.machinami.roads.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;

import org.machinami.geometry.graph.Face;
import org.machinami.model.BlockState;
import org.machinami.model.city.RoadClass;

/** A block while the city grows: its face, its neighbours, and the record of its states. */
final class Cell {
    private static final int STATES = BlockState.values().length;

    private final Face face;
    private final GrowingNetwork network;
    private final Stretch.Firing firing;
    private final double[] frontages = new double[RoadClass.VALUES.size()];
    private float[] history = {};
    private int recorded;
    private int[] neighbours = {};
    private int removed = Integer.MAX_VALUE;

    Cell(Face face, GrowingNetwork network) {
        this.face = face;
        this.network = network;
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

    /** Notes this year's states, and tells whether they are a change. */
    boolean record(float[] states) {
        if (recorded > 0 && Arrays.equals(states, 0, STATES, history, recorded - STATES, recorded)) {
            return false;
        }
        int end = (age() + 1) * STATES;
        history = end <= history.length ? history : Arrays.copyOf(history, 2 * end);
        for (; recorded < end - STATES; recorded += STATES) {
            System.arraycopy(history, recorded - STATES, history, recorded, STATES);
        }
        System.arraycopy(states, 0, history, recorded, STATES);
        recorded = end;
        return true;
    }

    /** The states of each year from its first to its last change. */
    float[] history() {
        return Arrays.copyOf(history, recorded);
    }
}
