package org.machinami.buildings.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;

/**
 * Cuts land into lots. It peels a strip off each street front in turn, the widest street first, and slices the strip.
 * So every lot has a piece of its front, whatever the land's shape, and what no street reaches is left over.
 */
final class Subdivision {
    /** Metres: a shorter side on a street is no frontage. */
    static final double MIN_FRONT = 4;

    /** A lot is about this many times as deep as it is wide. */
    private static final double ASPECT = 1.6;
    /** No lot is narrower than this share of the side of a square of its area. */
    private static final double NARROWEST = 0.7;
    /** Up to this many depths between two streets, the lots stand back to back. */
    private static final double BACK_TO_BACK = 3;
    /** Up to this many depths, one row takes all the land. */
    private static final double SINGLE_ROW = 1.45;
    /** A strip may run on past its front by this many depths, round a corner. */
    private static final double OVERHANG = 0.6;
    /** Metres inside a side, where a point is safely on the land. */
    private static final double INSIDE = 0.1;

    private final double lotArea;
    private final double spread;
    private final SplittableRandom random;
    private final Deque<Parcel> open = new ArrayDeque<>();
    private final List<Parcel> lots = new ArrayList<>();
    private final List<Parcel> leftovers = new ArrayList<>();

    /** @param spread the standard deviation of the lots' areas over their mean */
    Subdivision(List<Parcel> land, double lotArea, double spread, long seed) {
        this.lotArea = lotArea;
        this.spread = spread;
        random = new SplittableRandom(seed);
        open.addAll(land);
        while (!open.isEmpty()) {
            Parcel piece = open.poll();
            piece.front(MIN_FRONT).ifPresentOrElse(front -> peel(piece, front.side()), () -> leftovers.add(piece));
        }
    }

    List<Parcel> lots() {
        return lots;
    }

    List<Parcel> leftovers() {
        return leftovers;
    }

    private void peel(Parcel land, Segment side) {
        Frame front = Frame.along(side);
        double length = side.length();
        double usual = Math.sqrt(lotArea * ASPECT);
        Optional<Parcel.Front> behind = land.sight(front.across(length / 2, INSIDE / 10));
        double room = behind.map(met -> met.side().length()).orElse(0.0);
        boolean whole = room < SINGLE_ROW * usual;
        boolean isBackToBack = !whole && behind.get().street() > 0 && room < BACK_TO_BACK * usual;
        double rowDepth = isBackToBack ? room / 2 : usual;
        double depth = whole ? SINGLE_ROW * usual : rowDepth;
        Point mark = front.point(length / 2, INSIDE / 10);
        Parcel piece = land;
        double[] extent = front.toLocal(holding(strip(land, front, length, depth), mark).outline()).bounds();
        if (extent[0] < -OVERHANG * usual) {
            piece = keep(piece.cut(front.across(INSIDE, INSIDE / 10)), mark);
        }
        if (extent[2] > length + OVERHANG * usual) {
            piece = keep(piece.cut(front.across(length - 2 * INSIDE, INSIDE / 10)), mark);
        }
        slice(keep(strip(piece, front, length, depth), mark), front, length, Math.min(depth, room));
    }

    /** The land cut at a depth behind a front: at its middle or, where it is shallower than that, at an end. */
    private static List<Parcel> strip(Parcel land, Frame front, double length, double depth) {
        for (double share : new double[] {0.5, 0.05, 0.95}) {
            double room = land.sight(front.across(share * length, INSIDE / 10)).map(met -> met.side().length())
                    .orElse(0.0);
            if (room > depth + MIN_FRONT) {
                return land.cut(front.moved(share * length, depth));
            }
        }
        return List.of(land);
    }

    private void slice(Parcel strip, Frame front, double length, double depth) {
        double width = Math.max(MIN_FRONT * 1.5, Math.max(lotArea / depth, NARROWEST * Math.sqrt(lotArea)));
        double[] widths = new double[(int) Math.max(1, Math.floor(length / width + 0.3))];
        Arrays.setAll(widths, i -> Math.max(0.75, Draw.around(random, 1, spread)));
        double scale = length / Arrays.stream(widths).sum();
        Parcel rest = strip;
        double gone = 0;
        for (int i = 0; i + 1 < widths.length; i++) {
            gone += widths[i] * scale;
            List<Parcel> pieces = new ArrayList<>(rest.cut(front.across(gone, INSIDE / 10)));
            rest = holding(pieces, front.point(gone + widths[i + 1] * scale / 2, INSIDE / 10));
            pieces.remove(rest);
            pieces.forEach(this::settle);
        }
        settle(rest);
    }

    private void settle(Parcel piece) {
        (piece.front(MIN_FRONT / 2).isPresent() ? lots : leftovers).add(piece);
    }

    /** Returns the piece that holds a point, and leaves the others for later. */
    private Parcel keep(List<Parcel> pieces, Point mark) {
        Parcel kept = holding(pieces, mark);
        pieces.stream().filter(piece -> piece != kept).forEach(open::add);
        return kept;
    }

    private static Parcel holding(List<Parcel> pieces, Point mark) {
        return pieces.stream().filter(piece -> piece.outline().contains(mark.x(), mark.y())).findFirst()
                .orElse(pieces.get(0));
    }
}
