package org.machinami.scene.internal;

import java.util.List;

import org.machinami.geometry.Outline;
import org.machinami.model.BlockState;
import org.machinami.model.Blocks;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;
import org.machinami.model.city.Lot;
import org.machinami.model.city.LotKind;
import org.machinami.scene.Surface;

/** What grows or lies on the ground at a place, as a surface and a colour. */
record Cover(Surface surface, int colour) {
    static final Cover WATER = new Cover(Surface.WATER, 0x386076);
    /** Its colour comes from the slope. */
    static final Cover COUNTRY = new Cover(Surface.GROUND, 0);

    private static final int MEADOW = 0x7F9259;
    private static final int FOREST = 0x47613C;
    private static final int[] CROPS = {0x9AA35C, 0xAFA86A, 0x86A056, 0x9C9466};
    /** A block with less development is still country. */
    private static final double BUILT_UP = 0.6;

    /** The blocks that are built on, and over them the parks and fields. */
    static PolygonIndex<Cover> of(City city, int year) {
        PolygonIndex<Cover> areas = new PolygonIndex<>();
        for (Block block : History.standing(city.getBlocks(), year)) {
            if (BlockState.DEVELOPMENT.of(block, year) >= BUILT_UP) {
                Blocks.plan(block, year).ifPresent(plan -> areas.add(new Outline(Blocks.rings(block)),
                        switch (plan.getUse()) {
                    case LIVING -> new Cover(Surface.GROUND, 0x8B9468);
                    case COMMERCE -> new Cover(Surface.PAVEMENT, 0xA39F96);
                    case INDUSTRY -> new Cover(Surface.CONCRETE, 0x98968F);
                }));
            }
        }
        for (Lot lot : openLots(city, year)) {
            Outline outline = new Outline(lot.getOutline());
            areas.add(outline, new Cover(Surface.GROUND, lot.getKind() == LotKind.PARK ? 0x6F9A4E
                    : CROPS[Math.floorMod((int) (outline.centroid().x() / 100), CROPS.length)]));
        }
        return areas;
    }

    static List<Lot> openLots(City city, int year) {
        return History.standing(city.getLots(), year).stream()
                .filter(lot -> lot.getKind() == LotKind.PARK || lot.getKind() == LotKind.FIELD).toList();
    }

    /** Meadow on level ground and forest on slopes. */
    int colourAt(Ground ground, double x, double y) {
        if (!equals(COUNTRY)) {
            return colour;
        }
        double wooded = Math.max(0, Math.min(1, (ground.slopeAt(x, y) - 0.06) / 0.14));
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) ((MEADOW >> shift & 0xFF) * (1 - wooded) + (FOREST >> shift & 0xFF) * wooded) << shift;
        }
        return mixed;
    }
}
