package org.machinami.scene.internal;

import java.util.function.ToIntFunction;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.model.Blocks;
import org.machinami.model.Gene;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;

/**
 * The plot of Okano et al.: on each block a cylinder with the area of its planned footprint, and its planned height.
 */
public final class Cylinders {
    private static final int[] COLOURS = {0xE0A868, 0xD1506A, 0x7C77B5};
    private static final int SIDES = 16;

    private Cylinders() {
    }

    public static Shape of(City city, int year, ToIntFunction<Element> owners) {
        Shape shape = new Shape("districts");
        Ground ground = new Ground(city.getTerrain());
        for (Block block : History.standing(city.getBlocks(), year)) {
            Blocks.plan(block, year).ifPresent(plan -> {
                Point at = new Outline(Blocks.rings(block)).centroid();
                double radius = Math.sqrt(Gene.FOOTPRINT.of(plan) / Math.PI);
                double z = ground.heightAt(at.x(), at.y());
                new Pen(shape, Pen.WORLD, Surface.PAINT, COLOURS[plan.getUse().getValue()], owners.applyAsInt(block))
                        .solid(Pen.circle(at.x(), at.y(), radius, SIDES, z - radius / 2),
                                Pen.circle(at.x(), at.y(), radius, SIDES, z + Gene.HEIGHT.of(plan)));
            });
        }
        return shape;
    }
}
