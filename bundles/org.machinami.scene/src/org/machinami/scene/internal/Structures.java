package org.machinami.scene.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;

import org.machinami.geometry.Point;
import org.machinami.model.Ground;
import org.machinami.model.city.Structure;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;
import org.machinami.streets.Street;

/** A street's bridges and tunnels, and what it asks of the ground under, beside and above it. */
final class Structures {
    private static final int CONCRETE = 0xB5B2AA;
    private static final int LINING = 0x8B8983;
    /** Metres: the pieces in which it is decided what lies on the ground. */
    private static final double PIECE = 6;
    private static final int PIECES_TO_A_PIER = 5;
    private static final double DECK = 1.1;
    private static final double PARAPET = 1.1;
    private static final double WALL = 0.35;
    private static final double HEADROOM = 4.8;
    /** With this much ground over the road, a cutting becomes a tunnel. */
    private static final double COVER = 5.8;
    private static final double PORTAL = 1;

    private final Paving paving;
    private final Street street;
    private final Ground ground;
    private final Earthworks earthworks;
    private final double half;

    Structures(Paving paving, Ground ground, Earthworks earthworks) {
        this.paving = paving.with(Surface.CONCRETE, CONCRETE);
        street = paving.street();
        this.ground = ground;
        this.earthworks = earthworks;
        half = street.section().half();
    }

    void draw() {
        double[] stations = street.stations();
        DoubleStream.Builder marks = DoubleStream.builder().add(0);
        for (int i = 1; i < stations.length; i++) {
            double length = stations[i] - stations[i - 1];
            int pieces = street.link(stations[i] - length / 2).getStructure() == Structure.GROUND ? 1
                    : (int) Math.ceil(length / PIECE);
            for (int piece = 1; piece <= pieces; piece++) {
                marks.add(stations[i - 1] + length * piece / pieces);
            }
        }
        double[] cuts = marks.build().toArray();
        Structure[] kinds = new Structure[cuts.length - 1];
        Arrays.setAll(kinds, i -> kind((cuts[i] + cuts[i + 1]) / 2));
        for (int first = 0, end = 1; first < kinds.length; first = end++) {
            while (end < kinds.length && kinds[end] == kinds[first]) {
                end++;
            }
            double[] run = Arrays.copyOfRange(cuts, first, end + 1);
            switch (kinds[first]) {
                case BRIDGE -> bridge(run);
                case TUNNEL -> tunnel(run);
                default -> onGround(run);
            }
        }
    }

    /** A bridge that is still low lies on a bank, and a tunnel that is still shallow in a cutting. */
    private Structure kind(double distance) {
        Structure built = street.link(distance).getStructure();
        Point point = street.point(distance, 0);
        double above = street.height(distance) - ground.heightAt(point.x(), point.y());
        return built == Structure.BRIDGE && (above > DECK || ground.isWaterAt(point.x(), point.y()))
                || built == Structure.TUNNEL && above < -COVER ? built : Structure.GROUND;
    }

    private void onGround(double[] run) {
        double lift = street.section().kerb();
        for (int i = 1; i < run.length; i++) {
            earthworks.pave(new Vector[][] {piece(run[i - 1], run[i], half, lift)});
        }
        paving.cap(run[0], -half, half, -2 * DECK, -0.02);
        paving.cap(run[run.length - 1], half, -half, -2 * DECK, -0.02);
    }

    private void bridge(double[] run) {
        double from = run[0];
        double to = run[run.length - 1];
        paving.bar(from, to, -half, half, -DECK, -Paving.SKIRT);
        for (int side = -1; side <= 1; side += 2) {
            paving.bar(from, to, side * (half + 0.01), side * (half + WALL), -DECK / 2, PARAPET);
        }
        double depth = Math.min(PORTAL, (to - from) / 3);
        step(from, from + depth, half, -DECK);
        step(to, to - depth, half, -DECK);
        for (int i = 1; i < run.length; i++) {
            earthworks.keepBelow(piece(Math.max(from + depth, run[i - 1]), Math.min(to - depth, run[i]), half, -DECK));
        }
        int spans = Math.round((run.length - 1f) / PIECES_TO_A_PIER);
        for (int i = 1; i < spans; i++) {
            earthworks.support(paving.pen().in(street.frame(from + (to - from) * i / spans, 0)), half,
                    street.height(from + (to - from) * i / spans) - DECK + 0.1);
        }
    }

    private void tunnel(double[] run) {
        double from = run[0];
        double to = run[run.length - 1];
        Paving lining = paving.with(Surface.CONCRETE, LINING);
        lining.band(from, to, -half, HEADROOM, -half, 0);
        lining.band(from, to, half, HEADROOM, -half, HEADROOM);
        lining.band(from, to, half, 0, half, HEADROOM);
        double depth = Math.min(PORTAL, (to - from) / 3);
        portal(from, from + depth);
        portal(to, to - depth);
        for (int i = 1; i < run.length; i++) {
            earthworks.keepAbove(piece(Math.max(from + depth, run[i - 1]), Math.min(to - depth, run[i]), half + 1,
                    COVER));
        }
    }

    private Vector[] piece(double from, double to, double side, double lift) {
        return new Vector[] {paving.at(from, -side, lift), paving.at(to, -side, lift), paving.at(to, side, lift),
                paving.at(from, side, lift)};
    }

    /** A frame of concrete, behind which the ground steps up from the road to the tunnel's roof. */
    private void portal(double face, double back) {
        double from = Math.min(face, back) - 0.2;
        double to = Math.max(face, back) + 0.2;
        double wing = half + 2;
        paving.bar(from, to, -wing, wing, HEADROOM - 0.05, COVER + 0.6);
        paving.bar(from, to, -wing, 0.05 - half, -1, HEADROOM - 0.05);
        paving.bar(from, to, half - 0.05, wing, -1, HEADROOM - 0.05);
        step(face, back, half + 1, COVER);
    }

    /** A gap in the ground, across which it goes from the road's level to another. */
    private void step(double face, double back, double backHalf, double backLift) {
        double lift = street.section().kerb();
        int right = face < back ? -1 : 1;
        earthworks.pave(new Vector[][] {{paving.at(face, right * half, lift),
                paving.at(back, right * backHalf, backLift), paving.at(back, -right * backHalf, backLift),
                        paving.at(face, -right * half, lift)}});
    }
}
