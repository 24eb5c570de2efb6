package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

import org.machinami.geometry.Point;
import org.machinami.lsystem.Automaton;
import org.machinami.lsystem.Seeds;
import org.machinami.model.BlockState;
import org.machinami.model.city.City;

/**
 * Runs the automaton over the blocks, all at once from last year's states. A block sleeps while nothing that its
 * formulas read can change, so a year costs what is still changing.
 */
final class BlockChange {
    /** States are kept in thousandths, which also lets them come to rest. */
    private static final double STEPS = 1000;
    private static final double MAX_DEVELOPMENT = 100;

    private final Cells blocks;
    private final GrowingNetwork network;
    private final Probe probe;
    private final List<Point> centres;
    private final BlockSensors sensors;
    private final Automaton.Transition transition;
    private final long seed;
    private BitSet awake = new BitSet();

    BlockChange(City city, Surveyor surveyor, Cells blocks, Automaton automaton, long seed) {
        this.blocks = blocks;
        this.seed = seed;
        network = surveyor.network();
        centres = city.getCentres().stream().map(centre -> new Point(centre.getX(), centre.getY())).toList();
        probe = new Probe(centres.get(0));
        sensors = new BlockSensors(blocks, probe, new PlaceSensors(city, probe, surveyor, surveyor.profile().ground()));
        transition = automaton.bind(sensors);
    }

    /** After the year's roads. */
    void endYear() {
        awake.or(blocks.update());
        List<Cell> due = awake.stream().mapToObj(blocks::cell).filter(Cell::stands).toList();
        awake = new BitSet();
        List<float[]> next = new ArrayList<>();
        due.forEach(cell -> next.add(evaluate(cell)));
        for (int i = 0; i < due.size(); i++) {
            Cell cell = due.get(i);
            if (blocks.setStates(cell, next.get(i))) {
                awake.set(cell.face().number());
                for (int neighbour : cell.neighbours()) {
                    awake.set(neighbour);
                }
            }
        }
    }

    private float[] evaluate(Cell cell) {
        Point centroid = cell.face().centroid();
        probe.setCentre(Collections.min(centres, Comparator.comparingDouble(centroid::distance)));
        sensors.moveTo(cell);
        transition.moveTo(Seeds.split(Seeds.split(seed, cell.face().number()), network.year()));
        float[] next = new float[BlockState.values().length];
        for (BlockState state : BlockState.values()) {
            double last = blocks.state(cell.face().number(), state);
            double value = cell.age() == 0 ? transition.born(state.label(), last)
                    : transition.yearly(state.label(), last);
            double limited = Math.max(0, Math.min(state == BlockState.DEVELOPMENT ? MAX_DEVELOPMENT : 1, value));
            next[state.ordinal()] = (float) (Math.rint(limited * STEPS) / STEPS);
        }
        if (sensors.isRestless() || transition.hasDrawn()) {
            awake.set(cell.face().number());
        }
        return next;
    }
}
