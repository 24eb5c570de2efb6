package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.SensorTable;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.core.Vocabulary.Argument;
import org.machinami.core.Vocabulary.Word;
import org.machinami.geometry.graph.Faces;
import org.machinami.lsystem.Group;
import org.machinami.lsystem.Senses;
import org.machinami.lsystem.Sensor;
import org.machinami.model.BlockState;
import org.machinami.model.city.RoadClass;

/** What an automaton's formulas can sense of the block at hand, and what any formula can of a block in a group. */
final class BlockSensors implements Senses {
    static final String NEARBY = "nearby";
    static final String NEIGHBOURS = "neighbours";
    static final Word NEARBY_WORD = new Word(NEARBY, List.of(new Argument("distance", ValueType.LENGTH)),
            ValueType.NUMBER, "The blocks whose centroid is within the distance.");
    static final List<Word> GROUPS = List.of(NEARBY_WORD,
            new Word(NEIGHBOURS, ValueType.NUMBER, "In an automaton: the blocks across a road from this one."));

    private static final String AGE = "age";
    private static final String DISTANCE = "distance";
    /** These change although no block next door does. */
    private static final Set<String> RESTLESS = Set.of(AGE, MEMBER_PREFIX + AGE, PlaceSensors.YEAR,
            PlaceSensors.ROAD_WITHIN, PlaceSensors.BRIDGE_WITHIN);
    private static final SensorTable<Cell> TABLE = new SensorTable<Cell>()
            .add("area", ValueType.AREA, "The block's area, to the middle of its roads.", cell -> cell.face().area())
            .add("perimeter", ValueType.LENGTH, "The length of the roads around the block.", Cell::perimeter)
            .add("arterialFrontage", ValueType.LENGTH, "How much of that was arterial when the block was formed.",
                    cell -> cell.frontage(RoadClass.ARTERIAL))
            .add("districtFrontage", ValueType.LENGTH, "How much of that was district road.",
                    cell -> cell.frontage(RoadClass.DISTRICT))
            .add(AGE, ValueType.NUMBER, "The years since the block was formed.", Cell::age)
            .flag("hasParent", "Whether the block was split from another.",
                    cell -> cell.face().parent() != Faces.OUTSIDE);
    private static final List<Word> STATES = Arrays.stream(BlockState.values())
            .map(state -> new Word(state.label(), ValueType.NUMBER, describe(state))).toList();

    private final Cells blocks;
    private final Probe probe;
    private final Senses place;
    private int current;
    private boolean restless;

    BlockSensors(Cells blocks, Probe probe, Senses place) {
        this.blocks = blocks;
        this.probe = probe;
        this.place = place;
    }

    private static String describe(BlockState state) {
        return switch (state) {
            case LIVING -> "How well the block suits homes, from 0 to 1.";
            case COMMERCE -> "How well the block suits shops and offices, from 0 to 1.";
            case INDUSTRY -> "How well the block suits works, from 0 to 1.";
            case DEVELOPMENT -> "The block's floor area over its area.";
        };
    }

    static List<Word> words() {
        return Stream.concat(STATES.stream(), TABLE.words().stream()).toList();
    }

    /** @param linkGroups those that only a grammar can use */
    static Vocabulary.BlockWords blockWords(List<Word> linkGroups) {
        List<Word> groups = new ArrayList<>(linkGroups);
        groups.addAll(GROUPS);
        List<Word> members = new ArrayList<>(words());
        members.add(new Word(DISTANCE, ValueType.LENGTH, "How far the block's centroid is from here."));
        return new Vocabulary.BlockWords(groups, members, STATES);
    }

    /** A sensor such as {@code .area}, whose argument is the number of a block. */
    static @Nullable Sensor member(String name, Cells blocks, Probe probe) {
        if (name.equals(MEMBER_PREFIX + DISTANCE)) {
            return block -> blocks.cell((int) block[0]).face().centroid().distance(probe.point());
        }
        IntToDoubleFunction reading = reading(name.substring(MEMBER_PREFIX.length()), blocks);
        return reading == null ? null : block -> reading.applyAsDouble((int) block[0]);
    }

    /** By the number of a block. */
    private static @Nullable IntToDoubleFunction reading(String name, Cells blocks) {
        for (BlockState state : BlockState.values()) {
            if (state.label().equals(name)) {
                return number -> blocks.state(number, state);
            }
        }
        ToDoubleBiFunction<Cell, double[]> reading = TABLE.reading(name);
        double[] none = {};
        return reading == null ? null : number -> reading.applyAsDouble(blocks.cell(number), none);
    }

    void moveTo(Cell cell) {
        current = cell.face().number();
        restless = false;
        probe.standAt(cell.face().centroid(), 0);
    }

    /** Whether the formulas have read something that may differ next year although no neighbour has changed. */
    boolean isRestless() {
        return restless;
    }

    @Override
    public @Nullable Sensor sensor(String name) {
        IntToDoubleFunction own = reading(name, blocks);
        Sensor sensor;
        if (own != null) {
            sensor = none -> own.applyAsDouble(current);
        } else {
            sensor = name.startsWith(MEMBER_PREFIX) ? member(name, blocks, probe) : place.sensor(name);
        }
        if (sensor == null || !RESTLESS.contains(name)) {
            return sensor;
        }
        return arguments -> {
            restless = true;
            return sensor.read(arguments);
        };
    }

    @Override
    public @Nullable Group group(String name) {
        return switch (name) {
            case NEIGHBOURS -> none -> blocks.cell(current).neighbours();
            case NEARBY -> reach -> {
                restless = true;
                return blocks.near(probe.point(), reach[0]);
            };
            default -> null;
        };
    }
}
