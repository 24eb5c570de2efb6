package org.machinami.geometry.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.machinami.geometry.Point;

/**
 * A bounded face of the road graph, as it was when it was formed. Later junctions add nodes to its rings, but its
 * shape stays.
 *
 * @param parent the face that it was split from, or {@link Faces#OUTSIDE}
 * @param rings the outline, and then any holes
 */
public record Face(int number, int parent, List<Ring> rings, double area, Point centroid) {
    /**
     * A simple closed line with the face on its left, from its oldest node on.
     *
     * @param sides half-edges, each of which starts at the node in the same place of {@code nodes}
     * @param area below 0 for a hole
     */
    public record Ring(int[] sides, int[] nodes, double area, Point centroid) {
        static Ring of(PlanarGraph graph, int[] walk) {
            int first = 0;
            for (int i = 1; i < walk.length; i++) {
                first = FaceWalks.tail(graph, walk[i]) < FaceWalks.tail(graph, walk[first]) ? i : first;
            }
            int[] sides = new int[walk.length];
            int[] nodes = new int[walk.length];
            for (int i = 0; i < walk.length; i++) {
                sides[i] = walk[(first + i) % walk.length];
                nodes[i] = FaceWalks.tail(graph, sides[i]);
            }
            // From its own first node, so that the sums lose nothing far from the origin.
            Point origin = graph.point(nodes[0]);
            double twiceArea = 0;
            double x = 0;
            double y = 0;
            for (int i = 2; i < nodes.length; i++) {
                Point a = graph.point(nodes[i - 1]);
                Point b = graph.point(nodes[i]);
                double cross = (a.x() - origin.x()) * (b.y() - origin.y())
                        - (b.x() - origin.x()) * (a.y() - origin.y());
                twiceArea += cross;
                x += cross * (a.x() + b.x() - 2 * origin.x());
                y += cross * (a.y() + b.y() - 2 * origin.y());
            }
            return new Ring(sides, nodes, twiceArea / 2,
                    new Point(origin.x() + x / (3 * twiceArea), origin.y() + y / (3 * twiceArea)));
        }
    }

    static Face of(int number, int parent, List<Ring> rings) {
        double area = 0;
        double x = 0;
        double y = 0;
        for (Ring ring : rings) {
            area += ring.area();
            x += ring.area() * ring.centroid().x();
            y += ring.area() * ring.centroid().y();
        }
        return new Face(number, parent, rings, area, new Point(x / area, y / area));
    }

    public IntStream sides() {
        return rings.stream().flatMapToInt(ring -> Arrays.stream(ring.sides()));
    }
}
