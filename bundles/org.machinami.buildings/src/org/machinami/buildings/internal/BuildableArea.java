package org.machinami.buildings.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;

/**
 * Where on a lot a building may stand, in the building's frame. It finds the largest upright rectangles in any polygon
 * by cutting it into slabs along the street: exactly if its sides are upright, and otherwise to within a slab.
 */
final class BuildableArea {
    private static final int SLABS = 16;
    private static final double UPRIGHT = 0.005;

    private final Outline lot;
    private final List<Segment> sides;
    private final double[] margins;

    /** @param margins for each side of the lot, ring after ring: how far a wall stays from it */
    BuildableArea(Outline lot, double[] margins) {
        this.lot = lot;
        this.margins = margins;
        sides = lot.sides();
    }

    /** The largest that a filter accepts and that overlaps none of some others. */
    Optional<Rectangle> largest(List<Rectangle> taken, Predicate<Rectangle> accepted) {
        double[] levels = levels(taken);
        List<double[]> gaps = new ArrayList<>();
        for (int i = 0; i + 1 < levels.length; i++) {
            gaps.add(gaps(levels[i], levels[i + 1], taken));
        }
        Rectangle best = null;
        for (int first = 0; first < gaps.size(); first++) {
            double[] common = gaps.get(first);
            for (int last = first; last < gaps.size() && common.length > 0; last++) {
                common = intersect(common, gaps.get(last));
                for (int i = 0; i < common.length; i += 2) {
                    Rectangle found = new Rectangle(common[i], levels[first], common[i + 1], levels[last + 1])
                            .rounded();
                    if (found.shortSide() > 0 && (best == null || found.area() > best.area()) && accepted.test(found)) {
                        best = found;
                    }
                }
            }
        }
        return best == null ? Optional.empty() : Optional.of(best);
    }

    /** Whether a rectangle lies on the lot, margins apart. */
    boolean isOnLot(Rectangle rectangle) {
        for (Segment side : sides) {
            double[] span = span(side, rectangle.front(), rectangle.back());
            if (span[0] < rectangle.right() && span[1] > rectangle.left()) {
                return false;
            }
        }
        return lot.contains((rectangle.left() + rectangle.right()) / 2, (rectangle.front() + rectangle.back()) / 2);
    }

    private double[] levels(List<Rectangle> taken) {
        double[] bounds = lot.bounds();
        DoubleStream.Builder levels = DoubleStream.builder();
        boolean slanted = false;
        for (int i = 0; i < sides.size(); i++) {
            Point from = sides.get(i).from();
            Point to = sides.get(i).to();
            levels.add(Math.ceil((Math.max(from.y(), to.y()) + margins[i]) * 100) / 100)
                    .add(Math.floor((Math.min(from.y(), to.y()) - margins[i]) * 100) / 100);
            slanted |= Math.min(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())) > UPRIGHT;
        }
        for (int i = 1; slanted && i < SLABS; i++) {
            levels.add(Math.rint((bounds[1] + (bounds[3] - bounds[1]) * i / SLABS) * 100) / 100);
        }
        taken.forEach(rectangle -> levels.add(rectangle.front()).add(rectangle.back()));
        double[] sorted = levels.build().filter(level -> level > bounds[1] && level < bounds[3]).sorted().toArray();
        return IntStream.range(0, sorted.length).filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                .mapToDouble(i -> sorted[i]).toArray();
    }

    /** The stretches of a slab that are free, as starts and ends in turn. */
    private double[] gaps(double front, double back, List<Rectangle> taken) {
        List<double[]> blocked = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            double[] span = span(sides.get(i), front - margins[i], back + margins[i]);
            if (span[0] <= span[1]) {
                blocked.add(new double[] {span[0] - margins[i], span[1] + margins[i]});
            }
        }
        for (Rectangle rectangle : taken) {
            if (rectangle.front() < back && rectangle.back() > front) {
                blocked.add(new double[] {rectangle.left(), rectangle.right()});
            }
        }
        blocked.sort(Comparator.comparingDouble(span -> span[0]));
        double[] gaps = new double[2 * blocked.size()];
        int count = 0;
        double reached = blocked.isEmpty() ? 0 : blocked.get(0)[1];
        for (double[] span : blocked) {
            if (span[0] > reached && lot.contains((reached + span[0]) / 2, (front + back) / 2)) {
                gaps[count++] = reached;
                gaps[count++] = span[0];
            }
            reached = Math.max(reached, span[1]);
        }
        return Arrays.copyOf(gaps, count);
    }

    /** The least and the greatest u of a side between two values of v; the wrong way round if it is not there. */
    private static double[] span(Segment side, double front, double back) {
        double from = side.from().y();
        double to = side.to().y();
        if (Math.max(from, to) <= front + 1e-9 || Math.min(from, to) >= back - 1e-9) {
            return new double[] {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        }
        double a = from == to ? side.from().x() : side.at(Math.max(0, Math.min(1, (front - from) / (to - from)))).x();
        double b = from == to ? side.to().x() : side.at(Math.max(0, Math.min(1, (back - from) / (to - from)))).x();
        return new double[] {Math.min(a, b), Math.max(a, b)};
    }

    private static double[] intersect(double[] one, double[] other) {
        double[] both = new double[one.length + other.length];
        int count = 0;
        for (int i = 0; i < one.length; i += 2) {
            for (int j = 0; j < other.length; j += 2) {
                if (Math.max(one[i], other[j]) < Math.min(one[i + 1], other[j + 1])) {
                    both[count++] = Math.max(one[i], other[j]);
                    both[count++] = Math.min(one[i + 1], other[j + 1]);
                }
            }
        }
        return Arrays.copyOf(both, count);
    }
}
