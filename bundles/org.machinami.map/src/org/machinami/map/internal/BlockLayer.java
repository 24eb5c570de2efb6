package org.machinami.map.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.machinami.map.Viewport;
import org.machinami.model.BlockState;
import org.machinami.model.Blocks;
import org.machinami.model.History;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;

/**
 * The blocks of a year. The hue tells the use that is planned or, with no plan, the one that suits best; its strength
 * tells the development.
 */
final class BlockLayer implements Layer {
    private static final List<Tint> TINTS = List.of(new Tint(BlockState.LIVING, "Living", 0xE0A868),
            new Tint(BlockState.COMMERCE, "Commerce", 0xD1506A), new Tint(BlockState.INDUSTRY, "Industry", 0x7C77B5));
    /** At this development a block has half of its colour; under buildings it is paler. */
    private static final double HALF = 1.4;
    private static final double HALF_UNDER_BUILDINGS = 3;
    private static final double[] KEY_DEVELOPMENTS = {0.5, 1, 2, 4};

    private final List<Patch> patches = new ArrayList<>();
    private final Set<Tint> shown = new HashSet<>();
    private final double half;

    /** A use, and how it is shown. */
    private record Tint(BlockState state, String label, int rgb) {
    }

    BlockLayer(City city, int year) {
        half = city.getBuildings().isEmpty() ? HALF : HALF_UNDER_BUILDINGS;
        for (Block block : History.standing(city.getBlocks(), year)) {
            Tint tint = Blocks.plan(block, year).map(plan -> TINTS.get(plan.getUse().getValue())).orElseGet(
                    () -> Collections.max(TINTS, Comparator.comparingDouble(each -> each.state().of(block, year))));
            shown.add(tint);
            patches.add(Patch.of(Blocks.rings(block),
                    colour(tint, Math.max(0, BlockState.DEVELOPMENT.of(block, year)))));
        }
    }

    private Color colour(Tint tint, double development) {
        return new Color((int) (255 * development / (development + half)) << 24 | tint.rgb(), true);
    }

    @Override
    public void paint(Canvas canvas) {
        Patch.paint(canvas, patches, Graphics2D::fill);
    }

    @Override
    public List<Key> keys(Viewport viewport) {
        List<Key> keys = new ArrayList<>();
        TINTS.stream().filter(shown::contains).forEach(tint -> keys.add(BuildingLayer.swatches(tint.label(),
                Arrays.stream(KEY_DEVELOPMENTS).mapToObj(development -> colour(tint, development)).toList())));
        if (!keys.isEmpty()) {
            keys.add(new Key("at development 0.5, 1, 2, 4", -14, graphics -> { }));
        }
        return keys;
    }
}
