package org.machinami.core;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Vocabulary.Word;
import org.machinami.geometry.Point;
import org.machinami.lsystem.Senses;
import org.machinami.lsystem.Sensor;
import org.machinami.model.BlockState;
import org.machinami.model.Ground;
import org.machinami.model.city.Block;
import org.machinami.model.city.Centre;
import org.machinami.model.city.City;

/** A place in a block in some year, and what the formulas of a stage after the roads can sense there. */
public final class BlockSite implements Senses {
    private static final SensorTable<BlockSite> TABLE = new SensorTable<BlockSite>()
            .add("x", ValueType.LENGTH, "Metres east of the terrain's middle.", at -> at.point.x())
            .add("y", ValueType.LENGTH, "Metres north of the terrain's middle.", at -> at.point.y())
            .add("centreDistance", ValueType.LENGTH, "How far the nearest centre is.", BlockSite::centreDistance)
            .add("hillside", ValueType.NUMBER, "The slope of the ground in its steepest direction.",
                    at -> at.ground.slopeAt(at.point.x(), at.point.y()))
            .add("area", ValueType.AREA, "The block's area, to the middle of its roads.", at -> at.area);

    static {
        for (BlockState state : BlockState.values()) {
            TABLE.add(state.label(), ValueType.NUMBER, "The block's " + state.label() + ".", at -> at.state(state));
        }
    }

    private final City city;
    private final Ground ground;
    private @Nullable Block block;
    private double area;
    private Point point = new Point(0, 0);
    private int year;
    private boolean read;

    public BlockSite(City city) {
        this.city = city;
        ground = new Ground(city.getTerrain());
    }

    public static List<Word> words() {
        return Stream.concat(TABLE.words().stream(),
                Stream.of(new Word("year", ValueType.NUMBER, "The year at hand."))).toList();
    }

    /** @param newBlock null for a place that lies in none */
    public void moveTo(@Nullable Block newBlock, double blockArea, Point newPoint, int newYear) {
        block = newBlock;
        area = blockArea;
        point = newPoint;
        year = newYear;
        read = false;
    }

    /** Whether a formula has asked about the place since the last move, so that it may differ at another. */
    public boolean wasRead() {
        return read;
    }

    @Override
    public @Nullable Sensor sensor(String name) {
        if (name.equals("year")) {
            return none -> year;
        }
        Sensor own = TABLE.find(name, this);
        Sensor sensor = own != null ? own : Layers.sensor(city, name, () -> point);
        return sensor == null ? null : arguments -> {
            read = true;
            return sensor.read(arguments);
        };
    }

    private double state(BlockState state) {
        Block current = block;
        return current == null ? 0 : state.of(current, year);
    }

    private double centreDistance() {
        double nearest = Double.POSITIVE_INFINITY;
        for (Centre centre : city.getCentres()) {
            nearest = Math.min(nearest, point.distance(new Point(centre.getX(), centre.getY())));
        }
        return nearest;
    }
}
