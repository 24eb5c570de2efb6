package org.machinami.roads.internal;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.SensorTable;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary.Argument;
import org.machinami.core.Vocabulary.Word;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.lsystem.Senses;
import org.machinami.lsystem.Sensor;
import org.machinami.core.Layers;
import org.machinami.model.Ground;
import org.machinami.model.city.City;
import org.machinami.model.city.Structure;

/** What formulas can sense of the place where the probe is, be it a road's end, a leg of a route or a block. */
record PlaceSensors(City city, Probe probe, Surveyor surveyor, Ground ground) implements Senses {
    static final String YEAR = "year";
    static final String ROAD_WITHIN = "roadWithin";
    static final String BRIDGE_WITHIN = "bridgeWithin";

    private static final int[] EAST = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] NORTH = {0, 1, 1, 1, 0, -1, -1, -1};
    private static final List<Argument> CELL_AHEAD = List.of(new Argument("i", ValueType.NUMBER),
            new Argument("j", ValueType.NUMBER));
    private static final List<Argument> DISTANCE = List.of(new Argument("distance", ValueType.LENGTH));
    private static final SensorTable<PlaceSensors> TABLE = new SensorTable<PlaceSensors>()
            .add("x", ValueType.LENGTH, "Metres east of the terrain's middle.", at -> at.here().x())
            .add("y", ValueType.LENGTH, "Metres north of the terrain's middle.", at -> at.here().y())
            .add(YEAR, ValueType.NUMBER, "The year that is being grown, from 1; it is 0 at the start.",
                    at -> at.surveyor.network().year())
            .add("centreDistance", ValueType.LENGTH,
                    "How far the centre is that these roads grow from; for a block, the nearest.",
                    at -> at.here().distance(at.probe.centre()))
            .add("centreBearing", ValueType.ANGLE, "The direction away from that centre.",
                    at -> new Segment(at.probe.centre(), at.here()).heading())
            .add("centres", ValueType.NUMBER, "How many centres the city has.", at -> at.city.getCentres().size())
            .add("cellSize", ValueType.LENGTH, "The side of a terrain cell.", at -> at.ground.cellSize())
            .add("ground", CELL_AHEAD, ValueType.LENGTH,
                    "The height of the cell that is j cells away in direction i, of 8 from east.",
                    (at, cell) -> at.ground.height(at.column(cell), at.row(cell)))
            .add("water", CELL_AHEAD, ValueType.BOOL, "Whether the cell that is j cells away in direction i is water.",
                    (at, cell) -> at.ground.isWater(at.column(cell), at.row(cell)) ? 1 : 0)
            .add(ROAD_WITHIN, DISTANCE, ValueType.BOOL, "Whether any road is within the distance.",
                    (at, distance) -> at.surveyor.isWithin(at.here(), distance[0], any -> true) ? 1 : 0)
            .add(BRIDGE_WITHIN, DISTANCE, ValueType.BOOL, "Whether a bridge is within the distance.",
                    (at, distance) -> at.surveyor.isWithin(at.here(), distance[0], Structure.BRIDGE::equals) ? 1 : 0)
            .add("edgeDistance", ValueType.LENGTH, "How far the terrain's edge or the boundary is.",
                    PlaceSensors::edgeDistance)
            .add("hillside", ValueType.NUMBER, "The slope of the ground in its steepest direction.",
                    at -> at.ground.slopeAt(at.here().x(), at.here().y()))
            .add("uphill", ValueType.ANGLE, "The direction in which the ground rises most; east where it is level.",
                    PlaceSensors::uphill);

    static List<Word> words() {
        return TABLE.words();
    }

    @Override
    public @Nullable Sensor sensor(String name) {
        Sensor own = TABLE.find(name, this);
        return own != null ? own : Layers.sensor(city, name, this::here);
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

    private double uphill() {
        double x = here().x();
        double y = here().y();
        double cell = ground.cellSize();
        return StrictMath.atan2(ground.heightAt(x, y + cell) - ground.heightAt(x, y - cell),
                ground.heightAt(x + cell, y) - ground.heightAt(x - cell, y));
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
