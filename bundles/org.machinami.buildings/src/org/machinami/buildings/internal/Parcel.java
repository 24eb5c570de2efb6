package org.machinami.buildings.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;

/**
 * A piece of land that knows which of its sides are on a street.
 *
 * @param streets by ring and side: the width of the street there, or 0
 */
record Parcel(Outline outline, double[][] streets) {
    /** A cut keeps this many metres from every corner, so that it leaves no sliver and never grazes. */
    private static final double CORNER_CLEARANCE = 0.02;
    private static final int MAX_NUDGES = 50;

    /** A side on a street. The land is on its left. */
    record Front(Segment side, double street) {
    }

    /** A corner in a ring that is being cut. */
    private static final class Corner {
        final Point point;
        final double street;
        Corner next = this;
        boolean traced;

        Corner(Point point, double street) {
            this.point = point;
            this.street = street;
        }
    }

    /** Where the cut meets a side: the side now ends at one corner and starts again at another. */
    private record Crossing(double u, Corner before, Corner end, Corner start) {
    }

    double area() {
        return outline.area();
    }

    /** The side on the widest street, and of those the longest, if any has some length. */
    Optional<Front> front(double shortest) {
        Front best = null;
        for (int r = 0; r < streets.length; r++) {
            for (int i = 0; i < streets[r].length; i++) {
                Segment side = Outline.side(outline.rings()[r], i);
                if (streets[r][i] > 0 && side.length() >= shortest && (best == null || streets[r][i] > best.street()
                        || streets[r][i] == best.street() && side.length() > best.side().length())) {
                    best = new Front(side, streets[r][i]);
                }
            }
        }
        return best == null ? Optional.empty() : Optional.of(best);
    }

    /** Looking from a frame's origin along u: the side that is met first, with the way there as its segment. */
    Optional<Front> sight(Frame from) {
        Front met = null;
        for (int r = 0; r < streets.length; r++) {
            for (int i = 0; i < streets[r].length; i++) {
                double u = crossing(from, Outline.side(outline.rings()[r], i));
                if (u > 0 && (met == null || u < met.side().length())) {
                    met = new Front(new Segment(from.point(0, 0), from.point(u, 0)), streets[r][i]);
                }
            }
        }
        return met == null ? Optional.empty() : Optional.of(met);
    }

    /** The u at which a side crosses a frame's u axis, or NaN. */
    private static double crossing(Frame line, Segment side) {
        double a = line.v(side.from().x(), side.from().y());
        double b = line.v(side.to().x(), side.to().y());
        if (a > 0 == b > 0) {
            return Double.NaN;
        }
        Point point = side.at(a / (a - b));
        return line.u(point.x(), point.y());
    }

    /**
     * Cuts along a frame's u axis, from its origin both ways as far as the land's edge. Land with holes is cut along
     * the whole axis, which always parts it. If the origin is not on the land, the one piece is the whole.
     */
    List<Parcel> cut(Frame axis) {
        Frame line = axis;
        for (int nudge = 0; nudge < MAX_NUDGES && grazes(line); nudge++) {
            line = line.moved(0, CORNER_CLEARANCE * 1.1);
        }
        List<Corner> corners = new ArrayList<>();
        List<Crossing> crossings = new ArrayList<>();
        for (int r = 0; r < streets.length; r++) {
            int first = corners.size();
            for (int i = 0; i < streets[r].length; i++) {
                corners.add(new Corner(Outline.side(outline.rings()[r], i).from(), streets[r][i]));
            }
            for (int i = 0; i < streets[r].length; i++) {
                Corner corner = corners.get(first + i);
                corner.next = corners.get(first + (i + 1) % streets[r].length);
                double u = crossing(line, new Segment(corner.point, corner.next.point));
                if (!Double.isNaN(u)) {
                    crossings.add(new Crossing(u, corner, new Corner(line.point(u, 0), 0),
                            new Corner(line.point(u, 0), corner.street)));
                }
            }
        }
        crossings.sort(Comparator.comparingDouble(Crossing::u));
        for (int i = 0; i + 1 < crossings.size(); i += 2) {
            if (streets.length > 1 || crossings.get(i).u() < 0 && crossings.get(i + 1).u() > 0) {
                join(crossings.get(i), crossings.get(i + 1));
                join(crossings.get(i + 1), crossings.get(i));
            }
        }
        return trace(corners);
    }

    private boolean grazes(Frame line) {
        for (double[] ring : outline.rings()) {
            for (int i = 0; i < ring.length; i += 2) {
                if (Math.abs(line.v(ring[i], ring[i + 1])) < CORNER_CLEARANCE) {
                    return true;
                }
            }
        }
        return false;
    }

    private static void join(Crossing from, Crossing to) {
        from.start().next = from.before().next;
        from.before().next = from.end();
        from.end().next = to.start();
    }

    private static List<Parcel> trace(List<Corner> corners) {
        List<Parcel> pieces = new ArrayList<>();
        List<Parcel> holes = new ArrayList<>();
        for (Corner first : corners) {
            List<Corner> ring = new ArrayList<>();
            for (Corner corner = first; !corner.traced; corner = corner.next) {
                corner.traced = true;
                ring.add(corner);
            }
            if (!ring.isEmpty()) {
                double[] points = new double[2 * ring.size()];
                double[] sides = new double[ring.size()];
                for (int i = 0; i < sides.length; i++) {
                    points[2 * i] = ring.get(i).point.x();
                    points[2 * i + 1] = ring.get(i).point.y();
                    sides[i] = ring.get(i).street;
                }
                (Outline.area(points) > 0 ? pieces : holes).add(new Parcel(Outline.of(points), new double[][] {sides}));
            }
        }
        for (Parcel hole : holes) {
            Point inside = Outline.side(hole.outline.rings()[0], 0).at(0.5);
            pieces.replaceAll(piece -> piece.outline.contains(inside.x(), inside.y()) ? piece.with(hole) : piece);
        }
        return pieces;
    }

    private Parcel with(Parcel hole) {
        double[][] rings = Arrays.copyOf(outline.rings(), streets.length + 1);
        double[][] sides = Arrays.copyOf(streets, streets.length + 1);
        rings[streets.length] = hole.outline.rings()[0];
        sides[streets.length] = hole.streets[0];
        return new Parcel(new Outline(rings), sides);
    }
}
