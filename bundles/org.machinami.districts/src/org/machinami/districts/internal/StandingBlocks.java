package org.machinami.districts.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.model.Blocks;
import org.machinami.model.History;
import org.machinami.model.Neighbourhood;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;

/** The blocks that stand in one year, numbered from 0 in the order of the model, with their measures. */
record StandingBlocks(int year, List<Block> blocks, List<Measures> measures, int[][] neighbours) {
    /** What never changes about a block. */
    record Measures(double area, Point centroid) {
        static Measures of(Block block) {
            Outline outline = new Outline(Blocks.rings(block));
            return new Measures(outline.area(), outline.centroid());
        }
    }

    /** @param known is added to */
    static StandingBlocks of(City city, int year, Map<Block, Measures> known) {
        List<Block> blocks = city.getBlocks().stream().filter(block -> History.stands(block, year)).toList();
        Map<Block, Integer> numbers = new HashMap<>();
        blocks.forEach(block -> numbers.put(block, numbers.size()));
        Neighbourhood neighbourhood = new Neighbourhood(city, year);
        int[][] neighbours = new int[blocks.size()][];
        Arrays.setAll(neighbours, i -> neighbourhood.of(blocks.get(i)).stream()
                .mapToInt(other -> numbers.getOrDefault(other, 0)).sorted().toArray());
        return new StandingBlocks(year, blocks, blocks.stream().map(block -> known.computeIfAbsent(block, Measures::of))
                .toList(),
                neighbours);
    }

    int size() {
        return blocks.size();
    }
}
