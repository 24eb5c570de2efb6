package org.machinami.scene.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;
import org.locationtech.jts.shape.fractal.HilbertCode;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.scene.Vector;
import org.tinfour.common.IConstraint;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.SimpleTriangle;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/**
 * A constrained Delaunay triangulation of points and lines with heights. Lines may cross and overlap: they are noded on
 * a grid first. Where several heights fall on one point, that of a road wins, and then the lowest.
 */
final class Triangulation {
    /** Corners lie on a grid of this many to the metre. */
    private static final double GRID = 200;
    /** Of the Hilbert curve along which points and lines are put in, so that each is near the one before. */
    private static final int LEVEL = 15;

    private final List<SegmentString> lines = new ArrayList<>();
    private final List<Corner> corners = new ArrayList<>();
    private final Map<Point, Integer> numbers = new HashMap<>();

    /** A line as it was given. */
    private record Source(Vector from, Vector to, boolean isRoad) {
    }

    /** Between two corners. */
    private record Edge(int low, int high) {
        @Override
        public int hashCode() {
            // Most edges join corners with neighbouring numbers, which the usual sum would heap into few buckets.
            return low * 0x9E3779B9 + high;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Edge edge && edge.low == low && edge.high == high;
        }
    }

    /** A point with the height that has won so far. */
    private record Corner(Vector position, boolean isRoad) {
    }

    void addLine(Vector from, Vector to, boolean isRoad) {
        if (Math.abs(from.x() - to.x()) + Math.abs(from.y() - to.y()) > 2 / GRID) {
            lines.add(new NodedSegmentString(new Coordinate[] {new Coordinate(from.x(), from.y()),
                new Coordinate(to.x(), to.y())}, new Source(from, to, isRoad)));
        }
    }

    /** A point may lie on a line only by chance, so it is put off the lines' grid. */
    void addPoint(Vector point) {
        corner(point.x() + 0.37 / GRID, point.y() + 0.61 / GRID, point.z(), false);
    }

    private int corner(double x, double y, double z, boolean isRoad) {
        Corner fresh = new Corner(new Vector(x, y, z), isRoad);
        int number = numbers.computeIfAbsent(new Point(x + 0.0, y + 0.0), key -> corners.size());
        if (number == corners.size()) {
            corners.add(fresh);
        } else if (isRoad == corners.get(number).isRoad() ? z < corners.get(number).position().z() : isRoad) {
            corners.set(number, fresh);
        }
        return number;
    }

    Vector position(int corner) {
        return corners.get(corner).position();
    }

    int cornerCount() {
        return corners.size();
    }

    /** Three corners for each triangle, counter-clockwise. */
    int[] triangles() {
        Set<Edge> edges = nodedEdges();
        List<Vertex> vertices = IntStream.range(0, corners.size())
                .mapToObj(i -> new Vertex(position(i).x(), position(i).y(), 0, i)).toList();
        IncrementalTin tin = new IncrementalTin(1);
        Envelope box = new Envelope();
        vertices.forEach(vertex -> box.expandToInclude(vertex.x, vertex.y));
        double scale = ((1 << LEVEL) - 1) / box.maxExtent();
        int[] places = vertices.stream().mapToInt(vertex -> HilbertCode.encode(LEVEL,
                (int) ((vertex.x - box.getMinX()) * scale), (int) ((vertex.y - box.getMinY()) * scale))).toArray();
        tin.add(vertices.stream().sorted(Comparator.comparingInt(vertex -> places[vertex.getIndex()])).toList(), null);
        tin.addConstraints(edges.stream().sorted(Comparator.comparingInt(edge -> places[edge.low()]))
                .<IConstraint>map(edge -> new LinearConstraint(vertices.get(edge.low()), vertices.get(edge.high())))
                .toList(), false);
        IntStream.Builder triangles = IntStream.builder();
        for (SimpleTriangle triangle : tin.triangles()) {
            triangles.add(triangle.getVertexA().getIndex()).add(triangle.getVertexB().getIndex())
                    .add(triangle.getVertexC().getIndex());
        }
        return triangles.build().toArray();
    }

    private Set<Edge> nodedEdges() {
        SnapRoundingNoder noder = new SnapRoundingNoder(new PrecisionModel(GRID));
        noder.computeNodes(lines);
        Set<Edge> edges = new LinkedHashSet<>();
        for (Object piece : noder.getNodedSubstrings()) {
            if (piece instanceof SegmentString line && line.getData() instanceof Source source) {
                Segment plan = new Segment(new Point(source.from().x(), source.from().y()),
                        new Point(source.to().x(), source.to().y()));
                int before = -1;
                for (Coordinate at : line.getCoordinates()) {
                    double share = Math.max(0, Math.min(1, plan.along(new Point(at.x, at.y)) / plan.length()));
                    int number = corner(at.x, at.y, source.from().z() + share * (source.to().z() - source.from().z()),
                            source.isRoad());
                    if (before >= 0 && before != number) {
                        edges.add(new Edge(Math.min(before, number), Math.max(before, number)));
                    }
                    before = number;
                }
            }
        }
        return edges;
    }
}
