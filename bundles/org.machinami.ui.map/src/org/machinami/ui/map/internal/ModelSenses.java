package org.machinami.ui.map.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.lsystem.Group;
import org.machinami.lsystem.Senses;
import org.machinami.lsystem.Sensor;
import org.machinami.core.Layers;
import org.machinami.model.BlockState;
import org.machinami.model.Blocks;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;

/** What the formulas of the overlays can sense of a finished city, at one place after another. */
final class ModelSenses implements Senses {
    private static final int[] EAST = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] NORTH = {0, 1, 1, 1, 0, -1, -1, -1};

    private final City city;
    private final int year;
    private final Ground ground;
    private final List<Block> blocks;
    private final List<Point> centroids;
    /** The blocks from west to east. */
    private final double[] eastings;
    private Point here = new Point(0, 0);

    ModelSenses(City city, int year) {
        this.city = city;
        this.year = year;
        ground = new Ground(city.getTerrain());
        Map<Block, Point> middles = History.standing(city.getBlocks(), year).stream()
                .collect(Collectors.toMap(block -> block, block -> new Outline(Blocks.rings(block)).centroid()));
        blocks = middles.keySet().stream().sorted(Comparator.comparingDouble(block -> middles.getOrDefault(block, here)
                .x())).toList();
        centroids = blocks.stream().map(block -> middles.getOrDefault(block, here)).toList();
        eastings = centroids.stream().mapToDouble(Point::x).toArray();
    }

    void moveTo(Point place) {
        here = place;
    }

    @Override
    public @Nullable Sensor sensor(String name) {
        for (BlockState state : BlockState.values()) {
            if (name.equals(MEMBER_PREFIX + state.label())) {
                return block -> state.of(blocks.get((int) block[0]), year);
            }
        }
        return switch (name) {
            case "x" -> none -> here.x();
            case "y" -> none -> here.y();
            case "year" -> none -> year;
            case "cellSize" -> none -> ground.cellSize();
            case "ground" -> cell -> ground.height(ground.column(here.x()) + reach(EAST, cell), ground.row(here.y())
                    + reach(NORTH, cell));
            case "water" -> cell -> ground.isWater(ground.column(here.x()) + reach(EAST, cell), ground.row(here.y())
                    + reach(NORTH, cell)) ? 1 : 0;
            case MEMBER_PREFIX + "distance" -> block -> centroids.get((int) block[0]).distance(here);
            default -> Layers.sensor(city, name, () -> here);
        };
    }

    private static int reach(int[] axis, double[] cell) {
        return axis[Math.floorMod(Math.round(cell[0]), axis.length)] * (int) Math.rint(cell[1]);
    }

    @Override
    public @Nullable Group group(String name) {
        return !name.equals("nearby") ? null : distance -> IntStream.range(firstFrom(here.x() - distance[0]),
                firstFrom(here.x() + distance[0])).filter(i -> Math.abs(centroids.get(i).y() - here.y()) <= distance[0]
                        && centroids.get(i).distance(here) <= distance[0]).toArray();
    }

    private int firstFrom(double x) {
        int found = Arrays.binarySearch(eastings, x);
        return found < 0 ? -found - 1 : found;
    }
}
