package org.machinami.buildings.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The ground plan of a building: its main wing, which is the largest rectangle, and the annexes that touch it. */
final class Wings {
    /** Metres: the shortest side of an annex, and the least wall that it shares with the main wing. */
    private static final double MIN_ANNEX = 2.6;
    /** What the main wing takes of the area that may be built, if that is the limit and annexes are to come. */
    private static final double MAIN_SHARE = 0.76;
    /** An annex is at most this share of the main wing, in area and along their common wall. */
    private static final double ANNEX_SHARE = 0.65;

    private static final int MOST_WINGS = 5;

    private Wings() {
    }

    /**
     * What a type and a plan allow.
     *
     * @param area the most ground that may be covered
     * @param proportion the width over the depth that the main wing must have; 0 for any
     */
    record Limits(double area, double minSide, double maxSide, double proportion, int annexes) {
    }

    /** The main wing first; empty if none fits. */
    static List<Rectangle> of(BuildableArea buildable, Limits limits, SplittableRandom random) {
        Optional<Rectangle> room = buildable.largest(List.of(), found -> found.shortSide() >= limits.minSide());
        if (room.isEmpty() || limits.area() < limits.minSide() * limits.minSide()) {
            return List.of();
        }
        double budget = limits.annexes() > 0
                ? Math.max(limits.minSide() * limits.minSide(), MAIN_SHARE * limits.area()) : limits.area();
        Rectangle main = crop(room.get(), limits, budget, random.nextInt(3) / 2.0);
        if (main.shortSide() < 1) {
            return List.of();
        }
        List<Rectangle> wings = new ArrayList<>(List.of(main));
        double left = limits.area() - main.area();
        while (wings.size() <= limits.annexes()) {
            double most = Math.min(left, ANNEX_SHARE * main.area());
            boolean atStart = random.nextBoolean();
            Optional<Rectangle> annex = buildable.largest(wings, found -> isAnnex(found, main))
                    .map(found -> cropAnnex(found, main, most, atStart)).filter(found -> isAnnex(found, main));
            if (annex.isEmpty()) {
                break;
            }
            wings.add(annex.get());
            left -= annex.get().area();
        }
        return wings;
    }

    /** The largest rectangle, and the largest that touch those before them. Empty if there is no room. */
    static List<Rectangle> filling(BuildableArea buildable) {
        List<Rectangle> wings = new ArrayList<>();
        for (int i = 0; i < MOST_WINGS && i == wings.size(); i++) {
            buildable.largest(wings, found -> wings.isEmpty() ? found.shortSide() >= 2
                    : wings.stream().anyMatch(wing -> isAnnex(found, wing))).ifPresent(wings::add);
        }
        return wings;
    }

    private static boolean isAnnex(Rectangle annex, Rectangle main) {
        return annex.shortSide() >= MIN_ANNEX && annex.contact(main) >= MIN_ANNEX;
    }

    /** It stays on the street side, and loses from its longer side first. */
    private static Rectangle crop(Rectangle room, Limits limits, double budget, double across) {
        double width = Math.min(room.width(), limits.maxSide());
        double depth = Math.min(room.depth(), limits.maxSide());
        if (limits.proportion() > 0) {
            depth = Math.min(Math.min(depth, width / limits.proportion()), Math.sqrt(budget / limits.proportion()));
            return room.shrunk(depth * limits.proportion(), depth, 0.5, 0);
        }
        if (width * depth > budget) {
            double shorter = Math.max(limits.minSide(), Math.min(Math.min(width, depth), Math.sqrt(budget / 1.3)));
            double longer = Math.min(Math.max(width, depth), budget / shorter);
            boolean wide = width >= depth;
            width = wide ? longer : shorter;
            depth = wide ? shorter : longer;
        }
        return room.shrunk(width, depth, across, 0);
    }

    /** It keeps its wall with the main wing, and lines up with one of that one's corners if it can. */
    private static Rectangle cropAnnex(Rectangle room, Rectangle main, double most, boolean atStart) {
        boolean beside = room.left() >= main.right() - 1e-6 || room.right() <= main.left() + 1e-6;
        double out = beside ? room.width() : room.depth();
        double along = Math.min(room.contact(main),
                Math.max(MIN_ANNEX + 0.02, ANNEX_SHARE * (beside ? main.depth() : main.width())));
        out = Math.min(out, Math.max(MIN_ANNEX + 0.02, most / along));
        along = Math.min(along, most / out);
        Rectangle shared = beside
                ? new Rectangle(room.left(), Math.max(room.front(), main.front()), room.right(),
                        Math.min(room.back(), main.back()))
                : new Rectangle(Math.max(room.left(), main.left()), room.front(), Math.min(room.right(), main.right()),
                        room.back());
        double end = atStart ? 0 : 1;
        if (beside) {
            return shared.shrunk(out, along, room.left() >= main.right() - 1e-6 ? 0 : 1, end);
        }
        return shared.shrunk(along, out, end, room.front() >= main.back() - 1e-6 ? 0 : 1);
    }
}
