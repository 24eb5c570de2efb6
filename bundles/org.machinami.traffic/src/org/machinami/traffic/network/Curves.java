package org.machinami.traffic.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.streets.Junction;
import org.machinami.streets.Mouth;

/** The line that a vehicle takes across one junction area. */
final class Curves {
    private static final int STEPS = 10;

    private Curves() {
    }

    /** The links within a junction that lead from one mouth to another, by the fewest. */
    static List<Link> between(Junction junction, Mouth in, Mouth out) {
        if (junction.links().size() <= junction.arms().size() && in.node() == out.node()) {
            return List.of();
        }
        Set<Link> arms = junction.arms().stream().map(arm -> Mouth.of(arm).link()).collect(Collectors.toSet());
        Map<Node, List<Link>> ways = new HashMap<>(Map.of(in.node(), List.of()));
        for (Deque<Node> due = new ArrayDeque<>(List.of(in.node())); !due.isEmpty();) {
            Node node = due.poll();
            for (Link link : junction.links()) {
                Node far = far(link, node);
                if (!arms.contains(link) && far(link, far) == node && !ways.containsKey(far)) {
                    ways.put(far, Stream.concat(ways.getOrDefault(node, List.of()).stream(), Stream.of(link)).toList());
                    due.add(far);
                }
            }
        }
        return ways.getOrDefault(out.node(), List.of());
    }

    private static Node far(Link link, Node node) {
        return link.getFrom() == node ? link.getTo() : link.getFrom();
    }

    /**
     * One arc if that stays on the asphalt, and otherwise along the links.
     *
     * @param entry at the first mouth, pointing into the junction, as {@code exit} is at the second
     */
    static List<Point> across(Junction junction, Mouth in, Frame entry, Mouth out, Frame exit, List<Link> links) {
        List<Point> arc = arc(entry, exit);
        return links.isEmpty() || arc.stream()
                .allMatch(point -> junction.asphalt().stream().anyMatch(piece -> piece.contains(point.x(), point.y())))
                        ? arc : beside(middle(in, out, links), in.outwards(0).v(entry.x(), entry.y()),
                                -out.outwards(0).v(exit.x(), exit.y()), entry);
    }

    /** A cubic that is near to a circle's arc, without its ends. */
    private static List<Point> arc(Frame entry, Frame exit) {
        double chord = entry.point(0, 0).distance(exit.point(0, 0));
        double cross = entry.cos() * exit.sin() - entry.sin() * exit.cos();
        double first = exit.v(entry.x(), entry.y()) / cross;
        double second = -entry.v(exit.x(), exit.y()) / cross;
        boolean meet = Math.abs(cross) > 0.2 && first > 0 && second > 0;
        double usual = chord * (0.5 + (entry.cos() * exit.cos() + entry.sin() * exit.sin()) / 6);
        Point[] hull = {entry.point(0, 0), entry.point(meet ? Math.min(0.58 * first, 0.7 * chord) : usual, 0),
                exit.point(meet ? Math.min(0.58 * second, 0.7 * chord) : usual, 0), exit.point(0, 0)};
        return IntStream.range(1, STEPS).mapToObj(i -> bezier(hull, (double) i / STEPS)).toList();
    }

    private static Point bezier(Point[] hull, double share) {
        Point[] points = hull.clone();
        for (int left = points.length - 1; left > 0; left--) {
            for (int i = 0; i < left; i++) {
                points[i] = new Segment(points[i], points[i + 1]).at(share);
            }
        }
        return points[0];
    }

    /** The middle of the road, with its corners cut twice, after Chaikin. */
    private static Track middle(Mouth in, Mouth out, List<Link> links) {
        Node node = in.node();
        List<Point> points = new ArrayList<>(List.of(in.outwards(0).point(0, 0), new Point(node.getX(), node.getY())));
        for (Link link : links) {
            node = far(link, node);
            points.add(new Point(node.getX(), node.getY()));
        }
        points.add(out.outwards(0).point(0, 0));
        for (int round = 0; round < 2; round++) {
            List<Point> cut = new ArrayList<>(List.of(points.get(0)));
            for (int i = 1; i < points.size(); i++) {
                Segment side = new Segment(points.get(i - 1), points.get(i));
                Collections.addAll(cut, side.at(0.25), side.at(0.75));
            }
            cut.add(points.get(points.size() - 1));
            points = cut;
        }
        Track.Builder line = new Track.Builder();
        points.forEach(point -> line.add(point, 0));
        return line.build();
    }

    private static List<Point> beside(Track middle, double from, double to, Frame entry) {
        List<Point> points = new ArrayList<>();
        Point last = entry.point(0, 0);
        for (double at = 1.5; at < middle.length() - 1.5; at += 1.5) {
            Frame along = new Body(0, 0).place(middle, at).frame();
            Point point = along.point(0, from + (to - from) * at / middle.length());
            // Inside a tight bend the line would double back.
            if (along.u(point.x(), point.y()) - along.u(last.x(), last.y()) > 0.5) {
                points.add(point);
                last = point;
            }
        }
        return points;
    }

    /** Half an ellipse that ends short of a mouth, from one offset to the street's left to another. */
    static List<Point> turnRound(Mouth mouth, double from, double to) {
        double depth = Math.min(2.5, Math.abs(from - to) / 2);
        return IntStream.rangeClosed(0, STEPS).mapToObj(i -> Math.PI * i / STEPS).map(angle -> mouth.street().point(
                mouth.at(3.5 - depth * StrictMath.sin(angle)),
                (from + to) / 2 + (from - to) / 2 * StrictMath.cos(angle))).toList();
    }
}
