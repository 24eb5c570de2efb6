package org.machinami.land;

import java.util.List;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.model.BlockState;
import org.machinami.model.Blocks;
import org.machinami.model.History;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;

/**
 * The rule for the states of blocks that no automaton looks after. The library {@code std.blocks} has the usual one.
 */
@FunctionalInterface
public interface FirstStates {
    /**
     * One value for each {@link BlockState}.
     *
     * @param remoteness 0 at a centre, and 1 at the edge of a round town with as much land in blocks
     */
    float[] at(double remoteness);

    /** @param blocks some of the city's own */
    default void give(City city, List<Block> blocks) {
        double land = History.standing(city.getBlocks(), city.getLastYear()).stream()
                .mapToDouble(block -> new Outline(Blocks.rings(block)).area()).sum();
        double radius = Math.sqrt(land / Math.PI);
        for (Block block : blocks) {
            Point middle = new Outline(Blocks.rings(block)).centroid();
            double distance = city.getCentres().stream()
                    .mapToDouble(centre -> middle.distance(new Point(centre.getX(), centre.getY()))).min().orElse(0);
            block.setStates(at(radius > 0 ? distance / radius : 0));
        }
    }
}
