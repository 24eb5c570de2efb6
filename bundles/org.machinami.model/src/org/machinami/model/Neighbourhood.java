package org.machinami.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.machinami.model.city.Block;
import org.machinami.model.city.City;
import org.machinami.model.city.Node;
import org.machinami.model.city.Ring;

/** Which of a year's blocks lie across a road from one another. */
public final class Neighbourhood {
    /** By a step from node to node along a ring: the block on its left. */
    private final Map<List<Node>, Block> sides = new HashMap<>();

    public Neighbourhood(City city, int year) {
        for (Block block : city.getBlocks()) {
            if (History.stands(block, year)) {
                steps(block).forEach(step -> sides.put(step, block));
            }
        }
    }

    /** In the order in which its rings pass them. */
    public List<Block> of(Block block) {
        Set<Block> found = new LinkedHashSet<>();
        for (List<Node> step : steps(block)) {
            Block across = sides.get(List.of(step.get(1), step.get(0)));
            if (across != null) {
                found.add(across);
            }
        }
        return List.copyOf(found);
    }

    private static List<List<Node>> steps(Block block) {
        List<List<Node>> steps = new ArrayList<>();
        for (Ring ring : block.getRings()) {
            List<Node> nodes = ring.getNodes();
            for (int i = 0; i < nodes.size(); i++) {
                steps.add(List.of(nodes.get(i), nodes.get((i + 1) % nodes.size())));
            }
        }
        return steps;
    }
}
