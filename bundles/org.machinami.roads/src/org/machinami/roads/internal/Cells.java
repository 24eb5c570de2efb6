package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.machinami.geometry.Point;
import org.machinami.geometry.graph.Face;
import org.machinami.geometry.graph.Faces;
import org.machinami.model.BlockState;

/** The blocks of a growing city, those that have been split too, numbered in the order of their forming. */
final class Cells {
    private static final double BUCKET = 200;
    private static final int STATES = BlockState.values().length;

    private final GrowingNetwork network;
    private final Faces faces;
    private final List<Cell> cells = new ArrayList<>();
    /** The standing blocks, by the square that holds their centroid. */
    private final Map<Square, List<Cell>> index = new HashMap<>();
    /** The present states, block after block. They are what formulas read most, so they lie close together. */
    private float[] states = new float[STATES];

    /** One square of the index. */
    private record Square(int column, int row) {
        static Square at(double x, double y) {
            return new Square((int) Math.floor(x / BUCKET), (int) Math.floor(y / BUCKET));
        }
    }

    Cells(GrowingNetwork network) {
        this.network = network;
        faces = new Faces(network.graph());
    }

    Faces faces() {
        return faces;
    }

    List<Cell> cells() {
        return cells;
    }

    Cell cell(int number) {
        return cells.get(number);
    }

    /** Until a new block's own states are set it has its parent's, or 0. */
    double state(int number, BlockState state) {
        return states[number * STATES + state.ordinal()];
    }

    /** Sets this year's states, and tells whether that is a change. */
    boolean setStates(Cell cell, float[] next) {
        System.arraycopy(next, 0, states, cell.face().number() * STATES, STATES);
        return cell.record(next);
    }

    /** Catches up with the roads, and returns the new blocks and those whose neighbours have changed. */
    BitSet update() {
        BitSet touched = new BitSet();
        int known = cells.size();
        for (Face face : faces.update()) {
            Cell cell = new Cell(face, network);
            cells.add(cell);
            filed(cell).add(cell);
            touched.set(face.number());
            states = cells.size() * STATES <= states.length ? states : Arrays.copyOf(states, 2 * states.length);
            if (face.parent() != Faces.OUTSIDE) {
                Cell parent = cell(face.parent());
                System.arraycopy(states, face.parent() * STATES, states, face.number() * STATES, STATES);
                parent.remove();
                filed(parent).remove(parent);
            }
        }
        Map<Integer, List<Integer>> gained = new HashMap<>();
        for (Cell cell : cells.subList(known, cells.size())) {
            cell.setNeighbours(cell.face().sides().map(side -> faces.at(side ^ 1)).filter(n -> n != Faces.OUTSIDE));
            Arrays.stream(cell.neighbours()).filter(other -> other < known).forEach(
                    other -> gained.computeIfAbsent(other, key -> new ArrayList<>()).add(cell.face().number()));
        }
        gained.forEach((number, newcomers) -> {
            touched.set(number);
            cell(number).setNeighbours(IntStream.concat(newcomers.stream().mapToInt(Integer::intValue),
                    Arrays.stream(cell(number).neighbours()).filter(other -> cell(other).stands())));
        });
        return touched;
    }

    private List<Cell> filed(Cell cell) {
        Point centroid = cell.face().centroid();
        return index.computeIfAbsent(Square.at(centroid.x(), centroid.y()), key -> new ArrayList<>());
    }

    /** The standing blocks whose centroid is within a distance of a point. */
    int[] near(Point point, double distance) {
        IntStream.Builder found = IntStream.builder();
        Consumer<Cell> sift = cell -> {
            if (cell.stands() && cell.face().centroid().distance(point) <= distance) {
                found.add(cell.face().number());
            }
        };
        double side = 2 * distance / BUCKET + 1;
        if (side * side > cells.size()) {
            cells.forEach(sift);
        } else {
            Square first = Square.at(point.x() - distance, point.y() - distance);
            Square last = Square.at(point.x() + distance, point.y() + distance);
            for (int row = first.row(); row <= last.row(); row++) {
                for (int column = first.column(); column <= last.column(); column++) {
                    index.getOrDefault(new Square(column, row), List.of()).forEach(sift);
                }
            }
        }
        return found.build().toArray();
    }

    /** The blocks beside some edges, each once. */
    int[] along(int[] edges, boolean left, boolean right) {
        int[] found = new int[2 * edges.length];
        int count = 0;
        for (int i = 0; i < found.length; i++) {
            int face = (i % 2 == 0 ? left : right) ? faces.at(2 * edges[i / 2] + i % 2) : Faces.OUTSIDE;
            int at = 0;
            while (at < count && found[at] != face) {
                at++;
            }
            if (face != Faces.OUTSIDE && at == count) {
                found[count++] = face;
            }
        }
        return Arrays.copyOf(found, count);
    }
}
