package org.machinami.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

import org.machinami.model.city.Block;
import org.machinami.model.city.BlockPlan;

/** Questions to the blocks of a model. */
public final class Blocks {
    private Blocks() {
    }

    /** The plan that a block has in a year, if it has one yet. */
    public static Optional<BlockPlan> plan(Block block, int year) {
        List<BlockPlan> plans = block.getPlans();
        for (int i = plans.size() - 1; i >= 0; i--) {
            if (plans.get(i).getYear() <= year) {
                return Optional.of(plans.get(i));
            }
        }
        return Optional.empty();
    }

    /** A block's rings as x and y in turn, without the nodes that later junctions added, so that they never change. */
    public static double[][] rings(Block block) {
        double[][] rings = new double[block.getRings().size()][];
        for (int i = 0; i < rings.length; i++) {
            rings[i] = block.getRings().get(i).getNodes().stream().filter(node -> node.getYear() <= block.getYear())
                    .flatMapToDouble(node -> DoubleStream.of(node.getX(), node.getY())).toArray();
        }
        return rings;
    }
}
