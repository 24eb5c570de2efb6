package org.machinami.scene.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.machinami.geometry.plane.Frame;
import org.machinami.lsystem.Seeds;
import org.machinami.model.city.Structure;
import org.machinami.scene.Instance;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;
import org.machinami.streets.Control;
import org.machinami.streets.Section;
import org.machinami.streets.Street;

/** What stands beside and between a street's lanes: pavements, the median, signals, lamps and trees. */
final class Kerbside {
    static final double DROPPED = 0.02;

    private static final int PLANTING = 0x5E7F42;
    private static final double MEDIAN_HEIGHT = 0.18;
    /** Metres from the kerb to what stands on the pavement. */
    private static final double POST = 0.5;
    private static final double TREE_PAVEMENT = 1.5;

    private final Paving paving;
    private final Street street;
    private final Section section;
    private final boolean driveOnLeft;
    private final Earthworks earthworks;

    Kerbside(Paving paving, boolean driveOnLeft, Earthworks earthworks) {
        this.earthworks = earthworks;
        this.paving = paving.with(Surface.PAVEMENT, Paving.FLAGS);
        street = paving.street();
        section = street.section();
        this.driveOnLeft = driveOnLeft;
    }

    void draw() {
        Paving edge = paving.with(Surface.CONCRETE, Paving.KERB);
        double half = section.half();
        edge.band(0, street.length(), -half - Paving.FLARE, -Paving.SKIRT, -half, section.kerb());
        edge.band(0, street.length(), half, section.kerb(), half + Paving.FLARE, -Paving.SKIRT);
        for (int side = -1; side <= 1; side += 2) {
            if (section.pavement() > 0) {
                pavement(side);
                plant(side);
            }
        }
        double from = Carriageway.clear(street, 0) + 0.5;
        double to = Carriageway.clear(street, 1) - 0.5;
        if (section.median() > 0 && to - from > 1) {
            double rim = section.median() / 2 - Math.min(0.15, section.median() / 4);
            edge.bar(from, to, -section.median() / 2, -rim, -0.05, MEDIAN_HEIGHT);
            edge.bar(from, to, rim, section.median() / 2, -0.05, MEDIAN_HEIGHT);
            paving.with(Surface.FOLIAGE, PLANTING).bar(from, to, -rim, rim, -0.05, 3 * MEDIAN_HEIGHT);
        }
        for (int end = 0; end < 2; end++) {
            if (street.control(end) == Control.SIGNAL) {
                signal(end);
            }
        }
    }

    /** Its kerb drops at a crossing, and its outer edge does not. */
    private void pavement(int side) {
        DoubleStream marks = IntStream.range(0, 2).filter(end -> street.control(end).hasCrossing()).boxed()
                .flatMapToDouble(end -> DoubleStream.of(Street.CROSSING_START, Street.CROSSING_END, Street.RECTANGLE)
                        .map(metres -> street.from(end, metres)));
        double[] cuts = DoubleStream.concat(Arrays.stream(street.stations()), marks).sorted().toArray();
        Pen kerb = paving.pen().with(Surface.CONCRETE, Paving.KERB);
        for (int i = 1; i < cuts.length; i++) {
            // Against the street on its left, so that both sides face up.
            Vector[] a = profile(cuts[side < 0 ? i - 1 : i], side);
            Vector[] b = profile(cuts[side < 0 ? i : i - 1], side);
            paving.pen().face(a[0], b[0], b[1]);
            paving.pen().face(a[0], b[1], a[1]);
            kerb.face(a[1], b[1], b[2], a[2]);
        }
        Paving ends = new Paving(kerb, street);
        double right = Math.min(side * section.half(), side * section.carriageway());
        ends.cap(0, right, right + section.pavement(), -Paving.SKIRT, section.kerb());
        ends.cap(street.length(), right + section.pavement(), right, -Paving.SKIRT, section.kerb());
    }

    /** The outer edge, the top of the kerb and its foot. */
    private Vector[] profile(double distance, int side) {
        double raised = 1;
        for (int end = 0; end < 2; end++) {
            double metres = street.from(end, distance);
            if (street.control(end).hasCrossing()) {
                raised = Math.min(raised, Math.max(0, Math.max(1 - metres / Street.CROSSING_START,
                        (metres - Street.CROSSING_END) / (Street.RECTANGLE - Street.CROSSING_END))));
            }
        }
        return new Vector[] {paving.at(distance, side * section.half(), section.kerb()),
            paving.at(distance, side * section.carriageway(), DROPPED + raised * (section.kerb() - DROPPED)),
            paving.at(distance, side * section.carriageway(), -0.05)};
    }

    /** Lamps alternate between the sides. Nothing stands in a tunnel, and no tree on a bridge. */
    private void plant(int side) {
        double from = Carriageway.clear(street, 0) + 2;
        double length = Carriageway.clear(street, 1) - 2 - from;
        int trees = section.treeSpacing() > 0 && section.pavement() >= TREE_PAVEMENT
                ? (int) (length / section.treeSpacing()) : 0;
        for (int i = 0; i < trees; i++) {
            double at = from + length * (i + 0.5) / trees;
            double luck = Seeds.uniform(Seeds.split(side, Math.round(street.point(at, 0).x() * 10)));
            if (street.link(at).getStructure() == Structure.GROUND) {
                stand(Prototypes.TREES.get((int) (luck * Prototypes.TREES.size())), at, side,
                        new Vector(5, 5, 5.5 + 1.5 * luck));
            }
        }
        int lamps = section.lampSpacing() > 0 ? (int) Math.round(length / section.lampSpacing()) : 0;
        for (int i = 0; i < lamps; i++) {
            double stagger = lamps > 1 ? 0.5 : 1;
            double at = from + length * (side < 0 ? i : i + stagger) / lamps;
            if (street.link(at).getStructure() != Structure.TUNNEL) {
                stand(Prototypes.LAMP, at, side, new Vector(1, 1, 1));
            }
        }
    }

    /** On the pavement, with its +y towards the middle of the street. */
    static Frame footing(Street street, double distance, int side) {
        Frame along = street.frame(distance,
                side * Math.min(street.section().half(), street.section().carriageway() + POST));
        return side < 0 ? along : along.across(0, 0).across(0, 0);
    }

    private void stand(Shape prototype, double distance, int side, Vector scale) {
        Frame footing = footing(street, distance, side);
        earthworks.raise(footing, street.height(distance), () -> paving.pen().in(footing).place(prototype,
                new Vector(0, 0, street.height(distance)), scale, Instance.UNTINTED));
    }

    /**
     * At the stop line, on the side of the traffic that it faces. Arms that lie across one another differ in colour.
     */
    private void signal(int end) {
        Frame along = street.frame(street.from(end, 0), 0);
        stand(Signals.post(driveOnLeft, Math.abs(along.cos()) > Math.abs(along.sin())),
                street.from(end, Street.RECTANGLE), Street.approachSide(end, driveOnLeft), new Vector(1, 1, 1));
    }
}
