package org.example.tensor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

import org.machinami.geometry.Point;

/** Traces the hyperstreamlines of one of a field's two directions, and keeps them apart. */
final class Tracer {
    /** Metres. */
    static final double STEP = 15;
    /** Radians in a step beyond which the field is taken to have a degenerate point. */
    private static final double SHARPEST = 0.35;
    private static final int MAX_STEPS = 4000;
    private static final double CELL = 50;

    private final TensorField field;
    private final double turn;
    private final Predicate<Point> isOpen;
    private final Map<List<Long>, List<Point>> traced = new HashMap<>();

    Tracer(TensorField field, boolean isMajor, Predicate<Point> isOpen) {
        this.field = field;
        turn = isMajor ? 0 : Math.PI / 2;
        this.isOpen = isOpen;
    }

    /** Through a seed both ways; empty if that is within the separation of an earlier line. */
    List<Point> trace(Point seed, double separation) {
        if (!isOpen.test(seed) || isNear(seed, separation)) {
            return List.of();
        }
        double heading = field.major(seed) + turn;
        List<Point> line = follow(seed, heading, separation / 2);
        if (line.size() < 3 || !line.get(line.size() - 1).equals(seed)) {
            Collections.reverse(line);
            line.addAll(follow(seed, heading + Math.PI, separation / 2).stream().skip(1).toList());
        }
        if (line.size() * STEP < separation) {
            return List.of();
        }
        line.forEach(point -> traced
                .computeIfAbsent(List.of(cell(point.x()), cell(point.y())), key -> new ArrayList<>()).add(point));
        return line;
    }

    /** By the midpoint method. It ends near another line, at a degenerate point, or when it has come round. */
    private List<Point> follow(Point seed, double firstHeading, double gap) {
        List<Point> line = new ArrayList<>(List.of(seed));
        double heading = firstHeading;
        for (Point at = seed; line.size() < MAX_STEPS; line.add(at)) {
            double next = direction(at.moved(direction(at, heading), STEP / 2), heading);
            at = at.moved(next, STEP);
            if (Math.abs(next - firstHeading) > 1.8 * Math.PI && at.distance(seed) < Math.max(3 * STEP, gap)) {
                line.add(seed);
                break;
            }
            if (Math.abs(next - heading) > SHARPEST || Math.abs(next - firstHeading) > 2 * Math.PI || !isOpen.test(at)
                    || isNear(at, gap)) {
                break;
            }
            heading = next;
        }
        return line;
    }

    /** The sense that is nearer to a heading. */
    private double direction(Point at, double heading) {
        return heading + Math.IEEEremainder(field.major(at) + turn - heading, Math.PI);
    }

    private boolean isNear(Point at, double distance) {
        for (long x = cell(at.x() - distance); x <= cell(at.x() + distance); x++) {
            for (long y = cell(at.y() - distance); y <= cell(at.y() + distance); y++) {
                if (traced.getOrDefault(List.of(x, y), List.of()).stream()
                        .anyMatch(point -> point.distance(at) < distance)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static long cell(double metres) {
        return (long) Math.floor(metres / CELL);
    }
}
