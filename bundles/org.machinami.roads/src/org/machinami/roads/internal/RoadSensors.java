package org.machinami.roads.internal;

import java.util.List;
import java.util.function.ToDoubleBiFunction;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.core.Vocabulary.Argument;
import org.machinami.core.Vocabulary.Word;
import org.machinami.geometry.PlanarGraph;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.lsystem.Sensor;
import org.machinami.model.Ground;
import org.machinami.model.city.City;
import org.machinami.model.city.Painting;
import org.machinami.model.city.Structure;

/** What formulas can sense where the turtle stands. Each sensor is declared beside its code. */
record RoadSensors(City city, RoadTurtle turtle, Probe probe, PlanarGraph graph, Surveyor surveyor, Ground ground) {
    private static final int[] EAST = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] NORTH = {0, 1, 1, 1, 0, -1, -1, -1};
    private static final List<Argument> CELL_AHEAD = List.of(new Argument("i", ValueType.NUMBER),
            new Argument("j", ValueType.NUMBER));

    private static final List<Entry> ENTRIES = List.of(
            new Entry(new Word("x", ValueType.LENGTH, "Metres east of the terrain's middle."),
                    (at, none) -> at.here().x()),
            new Entry(new Word("y", ValueType.LENGTH, "Metres north of the terrain's middle."),
                    (at, none) -> at.here().y()),
            new Entry(new Word("heading", ValueType.ANGLE, "The direction of travel, counter-clockwise from east."),
                    (at, none) -> at.probe.heading()),
            new Entry(new Word("centreDistance", ValueType.LENGTH, "How far the centre is that these roads grow from."),
                    (at, none) -> at.here().distance(at.turtle.centre())),
            new Entry(new Word("centreBearing", ValueType.ANGLE, "The direction away from that centre."),
                    (at, none) -> new Segment(at.turtle.centre(), at.here()).heading()),
            new Entry(new Word("centres", ValueType.NUMBER, "How many centres the city has."),
                    (at, none) -> at.city.getCentres().size()),
            new Entry(new Word("cellSize", ValueType.LENGTH, "The side of a terrain cell."),
                    (at, none) -> at.ground.cellSize()),
            new Entry(new Word("ground", CELL_AHEAD, ValueType.LENGTH,
                    "The height of the cell that is j cells away in direction i, of 8 from east."),
                    (at, cell) -> at.ground.height(at.column(cell), at.row(cell))),
            new Entry(new Word("water", CELL_AHEAD, ValueType.BOOL,
                    "Whether the cell that is j cells away in direction i is water."),
                    (at, cell) -> at.ground.isWater(at.column(cell), at.row(cell)) ? 1 : 0),
            new Entry(new Word("inField", ValueType.BOOL,
                    "Whether the symbol has met another road, or could join one within its field."),
                    (at, none) -> at.turtle.inField() ? 1 : 0),
            new Entry(new Word("arms", ValueType.NUMBER, "How many links meet here."),
                    (at, none) -> at.graph.degree(at.turtle.pose().node())),
            new Entry(new Word("tips", ValueType.NUMBER, "How many tips were growing when this step began."),
                    (at, none) -> at.turtle.tips()),
            new Entry(new Word("roadWithin", List.of(new Argument("distance", ValueType.LENGTH)), ValueType.BOOL,
                    "Whether any road is within the distance."),
                    (at, distance) -> at.surveyor.isRoadWithin(at.here(), distance[0]) ? 1 : 0),
            new Entry(new Word("edgeDistance", ValueType.LENGTH, "How far the terrain's edge or the boundary is."),
                    (at, none) -> at.edgeDistance()),
            new Entry(new Word("hillside", ValueType.NUMBER, "The slope of the ground in its steepest direction."),
                    (at, none) -> at.ground.slopeAt(at.here().x(), at.here().y())),
            new Entry(new Word("grade", ValueType.NUMBER, "In a route's cost: the ground's climb or fall per metre."),
                    (at, none) -> at.probe.leg().grade()),
            new Entry(new Word("span", ValueType.LENGTH, "In a route's cost: the length of the straight leg there."),
                    (at, none) -> at.probe.leg().span()),
            new Entry(new Word("bridge", ValueType.BOOL, "In a route's cost: whether the leg is a bridge."),
                    (at, none) -> at.probe.leg().structure() == Structure.BRIDGE ? 1 : 0),
            new Entry(new Word("tunnel", ValueType.BOOL, "In a route's cost: whether the leg is a tunnel."),
                    (at, none) -> at.probe.leg().structure() == Structure.TUNNEL ? 1 : 0),
            new Entry(new Word("travelled", ValueType.LENGTH, "In a route's goal: its length up to there."),
                    (at, none) -> at.probe.travelled()),
            new Entry(new Word("byRoad", ValueType.LENGTH, "In the goal of a route from the turtle: how far that "
                    + "place is by road, up to 100 km; 0 if it is on no road."), (at, none) -> at.probe.byRoad()));

    /** A sensor's word and its code. */
    private record Entry(Word word, ToDoubleBiFunction<RoadSensors, double[]> reading) {
    }

    static List<Word> words() {
        return ENTRIES.stream().map(Entry::word).toList();
    }

    @Nullable Sensor find(String name) {
        for (Entry entry : ENTRIES) {
            if (entry.word().name().equals(name)) {
                return arguments -> entry.reading().applyAsDouble(this, arguments);
            }
        }
        for (Painting painting : city.getPaintings()) {
            if (name.equals(Vocabulary.LAYER_PREFIX + painting.getName())) {
                return none -> painting.getValues()[ground.index(ground.column(here().x()), ground.row(here().y()))];
            }
        }
        return null;
    }

    private Point here() {
        return probe.point();
    }

    private double edgeDistance() {
        Point here = here();
        return Math.min(surveyor.profile().zoning().boundary().outlineDistance(here),
                Math.min(Math.min(here.x() - ground.west(), ground.east() - here.x()),
                        Math.min(here.y() - ground.south(), ground.north() - here.y())));
    }

    private int column(double[] cell) {
        return ground.column(here().x()) + offset(EAST, cell);
    }

    private int row(double[] cell) {
        return ground.row(here().y()) + offset(NORTH, cell);
    }

    private static int offset(int[] axis, double[] cell) {
        return axis[Math.floorMod(Math.round(cell[0]), 8)] * (int) Math.max(-1e6, Math.min(1e6, Math.rint(cell[1])));
    }
}
