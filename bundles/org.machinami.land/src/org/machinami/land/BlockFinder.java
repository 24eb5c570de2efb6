package org.machinami.land;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.geometry.Outline;
import org.machinami.model.Blocks;
import org.machinami.model.History;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;
import org.machinami.model.city.Lot;

/** Finds the standing block that a lot lies in, which is the one that it was cut from or a part of that. */
public final class BlockFinder {
    private final int year;
    private final List<Block> blocks;
    private final Map<Block, List<Block>> parts;

    public BlockFinder(City city) {
        year = city.getLastYear();
        blocks = city.getBlocks();
        parts = city.getBlocks().stream().filter(block -> block.getParent() != null)
                .collect(Collectors.groupingBy(Block::getParent));
    }

    /** Null for a lot that lies in no block. */
    public @Nullable Block of(Lot lot) {
        Block block = lot.getBlock();
        // A corner is clear of every road, which the centroid of a bent lot may not be.
        double[] corner = lot.getOutline()[0];
        while (block != null && !History.stands(block, year)) {
            List<Block> holding = parts.getOrDefault(block, List.of()).stream()
                    .filter(part -> new Outline(Blocks.rings(part)).contains(corner[0], corner[1])).toList();
            // Blocks that an edit has merged have only one of their parts for a parent.
            block = holding.isEmpty() ? standingAt(corner) : holding.get(0);
        }
        return block;
    }

    private @Nullable Block standingAt(double[] corner) {
        for (Block block : blocks) {
            if (History.stands(block, year) && new Outline(Blocks.rings(block)).contains(corner[0], corner[1])) {
                return block;
            }
        }
        return null;
    }
}
