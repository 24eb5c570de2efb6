package org.machinami.metrics.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;

/** Lines joined at shared vertices, as streets between junctions and dead ends: a bend is no node. */
final class StreetGraph {
    private final Measure surface;
    /** Sets, so that a piece that two lines share counts once. */
    private final Map<Point, Set<Point>> neighbours = new LinkedHashMap<>();

    /** A street; it is a loop if both ends are the same. */
    record Street(Point from, Point to, double length) {
    }

    StreetGraph(List<List<Point>> lines, Measure surface) {
        this.surface = surface;
        for (List<Point> line : lines) {
            for (int i = 1; i < line.size(); i++) {
                if (!line.get(i - 1).equals(line.get(i))) {
                    around(line.get(i - 1)).add(line.get(i));
                    around(line.get(i)).add(line.get(i - 1));
                }
            }
        }
    }

    private Set<Point> around(Point vertex) {
        return neighbours.computeIfAbsent(vertex, key -> new LinkedHashSet<>(4));
    }

    /** The streets of each connected part. */
    List<List<Street>> parts() {
        List<List<Street>> parts = new ArrayList<>();
        Set<Point> reached = new HashSet<>();
        for (Point vertex : neighbours.keySet()) {
            if (reached.add(vertex)) {
                List<Point> part = new ArrayList<>(List.of(vertex));
                for (int i = 0; i < part.size(); i++) {
                    around(part.get(i)).stream().filter(reached::add).forEach(part::add);
                }
                parts.add(streets(part));
            }
        }
        return parts;
    }

    private List<Street> streets(List<Point> part) {
        Set<Point> nodes = new LinkedHashSet<>(part);
        nodes.removeIf(vertex -> around(vertex).size() == 2);
        if (nodes.isEmpty()) {
            nodes.add(part.get(0));
        }
        List<Street> streets = new ArrayList<>();
        // The last piece of each street, as seen from its far end, so that it is not walked back.
        Set<Segment> arrivals = new HashSet<>();
        for (Point node : nodes) {
            for (Point next : around(node)) {
                if (!arrivals.contains(new Segment(node, next))) {
                    streets.add(walk(new Segment(node, next), nodes, arrivals));
                }
            }
        }
        return streets;
    }

    private Street walk(Segment first, Set<Point> nodes, Set<Segment> arrivals) {
        Segment piece = first;
        double length = surface.distance(piece.from(), piece.to());
        while (!nodes.contains(piece.to())) {
            Iterator<Point> both = around(piece.to()).iterator();
            Point one = both.next();
            piece = new Segment(piece.to(), one.equals(piece.from()) ? both.next() : one);
            length += surface.distance(piece.from(), piece.to());
        }
        arrivals.add(new Segment(piece.to(), piece.from()));
        return new Street(first.from(), piece.to(), length);
    }
}
