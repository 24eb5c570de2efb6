package org.machinami.roads.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.machinami.core.Diagnostic;
import org.machinami.core.Location;
import org.machinami.core.Validator;
import org.machinami.geometry.Point;
import org.machinami.land.Zoning;
import org.machinami.model.Ground;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Structure;

/**
 * Checks that roads on the ground stay on land and cross only at nodes, and that all roads hang together. It shares no
 * geometry with the generator, so it also catches that one's mistakes.
 */
public final class RoadValidator implements Validator {
    @Override
    public List<Diagnostic> validate(City city, Location location) {
        Ground ground = new Ground(city.getTerrain());
        List<Link> standing = city.getLinks().stream().filter(link -> link.getRemoved() > city.getLastYear()).toList();
        List<Link> grounded = standing.stream().filter(link -> link.getStructure() == Structure.GROUND).toList();
        List<Diagnostic> faults = new ArrayList<>();
        first(standing.stream().filter(link -> at(link.getFrom()).equals2D(at(link.getTo())) || link.getWidth() <= 0)
                .map(List::of), Diagnostic.error("empty-link", location,
                "has no length or no width; correct or remove it")).ifPresent(faults::add);
        first(grounded.stream().filter(link -> isAdrift(link, ground)).map(List::of),
                Diagnostic.error("road-over-water", location, "runs over water or off the terrain; move or remove it"))
                        .ifPresent(faults::add);
        Zoning zoning = Zoning.of(city);
        first(standing.stream().filter(link -> !zoning.allows(point(link.getFrom()), point(link.getTo())))
                .map(List::of), Diagnostic.error("road-in-zone", location,
                "leaves the boundary or enters a no-build zone; move or remove it")).ifPresent(faults::add);
        first(crossings(grounded).stream(), Diagnostic.error("unjoined-roads", location,
                "meet without a junction; give them a common node")).ifPresent(faults::add);
        int parts = parts(standing);
        if (parts > 1) {
            faults.add(Diagnostic.warning("roads-cut-off", location, "the roads form " + parts
                    + " networks that do not meet; move the centres together, or let the roads grow further"));
        }
        return faults;
    }

    /** One message for each kind of fault, however often it occurs. */
    private static Optional<Diagnostic> first(Stream<List<Link>> found, Diagnostic fault) {
        List<List<String>> culprits = found.map(links -> links.stream().map(Link::getId).toList()).toList();
        return culprits.stream().findFirst()
                .map(ids -> Diagnostic.error(fault.code(), fault.location(), (ids.size() > 1 ? "links " : "link ")
                + String.join(" and ", ids) + (culprits.size() > 1 ? " (and " + (culprits.size() - 1) + " more) " : " ")
                + fault.message()).about(culprits.stream().flatMap(List::stream).distinct().toList()));
    }

    private static boolean isAdrift(Link link, Ground ground) {
        Node a = link.getFrom();
        Node b = link.getTo();
        return !ground.contains(a.getX(), a.getY()) || !ground.contains(b.getX(), b.getY())
                || ground.crossesWater(a.getX(), a.getY(), b.getX(), b.getY());
    }

    private static List<List<Link>> crossings(List<Link> links) {
        STRtree index = new STRtree();
        IntStream.range(0, links.size()).forEach(i -> index.insert(envelope(links.get(i)), i));
        LineIntersector intersector = new RobustLineIntersector();
        List<List<Link>> crossings = new ArrayList<>();
        for (int i = 0; i < links.size(); i++) {
            Link a = links.get(i);
            for (Object hit : index.query(envelope(a))) {
                if (hit instanceof Integer j && j > i) {
                    Link b = links.get(j);
                    intersector.computeIntersection(at(a.getFrom()), at(a.getTo()), at(b.getFrom()), at(b.getTo()));
                    boolean joined = a.getFrom() == b.getFrom() || a.getFrom() == b.getTo() || a.getTo() == b.getFrom()
                            || a.getTo() == b.getTo();
                    if (intersector.getIntersectionNum() > (joined ? 1 : 0)) {
                        crossings.add(List.of(a, b));
                    }
                }
            }
        }
        return crossings;
    }

    private static int parts(List<Link> links) {
        Map<Node, List<Node>> unvisited = new HashMap<>();
        for (Link link : links) {
            unvisited.computeIfAbsent(link.getFrom(), node -> new ArrayList<>()).add(link.getTo());
            unvisited.computeIfAbsent(link.getTo(), node -> new ArrayList<>()).add(link.getFrom());
        }
        int parts = 0;
        for (Link link : links) {
            parts += unvisited.containsKey(link.getFrom()) ? 1 : 0;
            Deque<Node> open = new ArrayDeque<>(List.of(link.getFrom()));
            while (!open.isEmpty()) {
                List<Node> neighbours = unvisited.remove(open.pop());
                if (neighbours != null) {
                    open.addAll(neighbours);
                }
            }
        }
        return parts;
    }

    private static Envelope envelope(Link link) {
        return new Envelope(at(link.getFrom()), at(link.getTo()));
    }

    private static Point point(Node node) {
        return new Point(node.getX(), node.getY());
    }

    private static Coordinate at(Node node) {
        return new Coordinate(node.getX(), node.getY());
    }
}
