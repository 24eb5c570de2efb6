package org.machinami.scene.internal;

import java.util.List;
import java.util.SplittableRandom;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;
import org.machinami.lsystem.Seeds;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.model.city.Lot;
import org.machinami.model.city.LotKind;
import org.machinami.scene.Instance;
import org.machinami.scene.Mesh;
import org.machinami.scene.Shape;
import org.machinami.scene.Vector;

/** Scatters trees over parks, and more thinly over yards. */
public final class Trees {
    private static final double PARK_SPACING = 9;
    private static final double YARD_SPACING = 13;
    private static final double CLEARANCE = 1.5;

    private Trees() {
    }

    public static List<Shape> of(City city, int year) {
        Tiles tiles = new Tiles("trees", Tiles.town(city, year));
        Ground ground = new Ground(city.getTerrain());
        for (Lot lot : History.standing(city.getLots(), year)) {
            if (lot.getKind() == LotKind.PARK || lot.getKind() == LotKind.YARD) {
                plant(tiles, ground, new Outline(lot.getOutline()),
                        lot.getKind() == LotKind.PARK ? PARK_SPACING : YARD_SPACING);
            }
        }
        return tiles.shapes();
    }

    /** One in each square of a grid that is fixed to the land, so that a tree stays when its lot is cut anew. */
    private static void plant(Tiles tiles, Ground ground, Outline lot, double spacing) {
        double[] bounds = lot.bounds();
        List<Segment> sides = lot.sides();
        for (long row = (long) Math.floor(bounds[1] / spacing); row * spacing < bounds[3]; row++) {
            for (long column = (long) Math.floor(bounds[0] / spacing); column * spacing < bounds[2]; column++) {
                SplittableRandom random = new SplittableRandom(Seeds.split(row, column));
                Point at = new Point((column + random.nextDouble()) * spacing, (row + random.nextDouble()) * spacing);
                if (lot.contains(at.x(), at.y()) && sides.stream().allMatch(side -> side.distance(at) > CLEARANCE)) {
                    tiles.at(at.x(), at.y()).add(Prototypes.TREES.get(random.nextInt(Prototypes.TREES.size())),
                            new Instance(Frame.of(at.x(), at.y(), random.nextDouble()), ground.heightAt(at.x(), at.y()),
                                    new Vector(1, 1, 1).times(5 + 5 * random.nextDouble()), Instance.UNTINTED,
                                            Mesh.NO_OWNER));
                }
            }
        }
    }
}
