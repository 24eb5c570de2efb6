package org.example.tensor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;

/** Joins links into strokes: roads of one class that go on through each junction as straight as they can. */
final class Strokes {
    private static final double STRAIGHT = StrictMath.cos(Math.toRadians(35));

    private final Map<Node, List<Link>> arms = new HashMap<>();
    private final Set<Link> taken = new HashSet<>();

    private Strokes(List<Link> links) {
        for (Link link : links) {
            arms.computeIfAbsent(link.getFrom(), node -> new ArrayList<>()).add(link);
            arms.computeIfAbsent(link.getTo(), node -> new ArrayList<>()).add(link);
        }
    }

    /** Those with the most links first. */
    static List<List<Link>> of(List<Link> links) {
        Strokes tracing = new Strokes(links);
        List<List<Link>> strokes = new ArrayList<>();
        for (Link link : links) {
            if (tracing.taken.add(link)) {
                List<Link> stroke = new ArrayList<>(List.of(link));
                tracing.extend(stroke, link, link.getFrom());
                tracing.extend(stroke, link, link.getTo());
                strokes.add(stroke);
            }
        }
        strokes.sort(Comparator.comparingInt(stroke -> -stroke.size()));
        return strokes;
    }

    private void extend(List<Link> stroke, Link first, Node end) {
        Node node = end;
        for (Optional<Link> next = onward(first, node); next.isPresent(); next = onward(next.get(), node)) {
            taken.add(next.get());
            stroke.add(next.get());
            node = farEnd(next.get(), node);
        }
    }

    private Optional<Link> onward(Link link, Node node) {
        Segment back = leaving(node, link);
        return arms.getOrDefault(node, List.of()).stream()
                .filter(other -> !taken.contains(other) && other.getRoadClass() == link.getRoadClass())
                .filter(other -> -back.cosine(leaving(node, other)) > STRAIGHT)
                .min(Comparator.comparingDouble(other -> back.cosine(leaving(node, other))));
    }

    private static Node farEnd(Link link, Node node) {
        return link.getFrom() == node ? link.getTo() : link.getFrom();
    }

    /** A link as seen from one of its nodes. */
    static Segment leaving(Node node, Link link) {
        Node far = farEnd(link, node);
        return new Segment(new Point(node.getX(), node.getY()), new Point(far.getX(), far.getY()));
    }
}
