package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Precision;
import org.machinami.land.Zoning;
import org.machinami.model.Ground;
import org.machinami.model.city.Structure;

/**
 * The vertical side of a straight link: how high it ends, and what it must be built as. A road follows the ground
 * where that is gentle enough, and otherwise cuts into it or rises on a bank.
 *
 * @param cutAndFill how far a road on the ground may lie below or above it
 */
record Profile(Ground ground, Zoning zoning, double maxGrade, double cutAndFill, double maxBridge, double maxTunnel) {
    private static final double SHORTEST_PIECE = 25;
    /** Metres above or below the ground. */
    private static final double CLOSE = 0.5;

    /** A road on the ground at a point. */
    Station onGround(Point point) {
        Point rounded = point.rounded();
        return Station.free(rounded, Precision.round(ground.heightAt(rounded.x(), rounded.y())));
    }

    /** The station at a point that is as near to the ground as the grade from each neighbour allows. */
    Station reach(Point point, Station... neighbours) {
        return reach(onGround(point), neighbours);
    }

    /** The same, from the station on the ground there. */
    Station reach(Station station, Station... neighbours) {
        double z = station.z();
        for (Station neighbour : neighbours) {
            // Rounded down, so that the rounded height still keeps the grade.
            double rise = Math.floor(maxGrade * neighbour.point().distance(station.point()) * 1000 - 1) / 1000;
            z = Math.max(neighbour.z() - rise, Math.min(neighbour.z() + rise, z));
        }
        return new Station(station.spot(), Precision.round(z));
    }

    /**
     * The stations after the first of a straight road on the ground; none if it cannot be built. It is one piece if
     * that lies close to the ground or nothing else will do, and otherwise rises and falls with it cell by cell, so
     * that
     * it can have houses beside it. A free end may move up or down.
     */
    List<Station> line(Station from, Station to) {
        Segment way = new Segment(from.point(), to.point());
        int pieces = (int) Math.round(way.length() / Math.max(ground.cellSize(), SHORTEST_PIECE));
        List<Station> straight = structure(from, to) == Structure.GROUND ? List.of(to) : List.of();
        if (!straight.isEmpty() && IntStream.range(1, pieces).allMatch(i -> Math.abs(from.z()
                + (to.z() - from.z()) * i / pieces - onGround(way.at((double) i / pieces)).z()) <= CLOSE)) {
            return straight;
        }
        List<Station> line = new ArrayList<>();
        Station last = from;
        for (int i = 1; i <= pieces; i++) {
            Point point = way.at((double) i / pieces);
            Station next = to;
            if (to.spot().isFree()) {
                next = reach(point, last);
            } else if (i != pieces) {
                next = reach(point, to, last);
            }
            if (structure(last, next) != Structure.GROUND) {
                return straight;
            }
            line.add(next);
            last = next;
        }
        return line;
    }

    /** What a link between two stations would be, or null if it cannot be built. */
    @Nullable Structure structure(Station from, Station to) {
        Point a = from.point();
        Point b = to.point();
        double length = a.distance(b);
        if (Math.abs(to.z() - from.z()) > maxGrade * length || !isFooted(from) || !isFooted(to)
                || !zoning.allows(a, b)) {
            return null;
        }
        boolean wet = isWet(a, b);
        boolean above = wet;
        boolean below = false;
        int pieces = (int) Math.ceil(2 * length / ground.cellSize());
        for (int i = 1; i < pieces && !(above && below); i++) {
            double share = (double) i / pieces;
            double lift = from.z() + share * (to.z() - from.z())
                    - ground.heightAt(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
            above |= lift > cutAndFill;
            below |= lift < -cutAndFill;
        }
        if (above) {
            return !below && length <= maxBridge ? Structure.BRIDGE : null;
        }
        if (!below) {
            return Structure.GROUND;
        }
        return length <= maxTunnel ? Structure.TUNNEL : null;
    }

    /** With a margin, so that a link stays dry when a later junction moves it by a rounding. */
    boolean isWet(Point a, Point b) {
        return ground.nearsWater(a.x(), a.y(), b.x(), b.y(), Precision.CLEARANCE / 10);
    }

    /** Every link, a bridge or a tunnel too, ends on land and near the ground. */
    private boolean isFooted(Station station) {
        Point point = station.point();
        return ground.contains(point.x(), point.y()) && !ground.isWaterAt(point.x(), point.y())
                && Math.abs(station.z() - ground.heightAt(point.x(), point.y())) <= cutAndFill;
    }
}
