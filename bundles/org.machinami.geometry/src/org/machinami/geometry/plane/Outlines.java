package org.machinami.geometry.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Segment;

/** Set operations on outlines. Results are in whole millimetres, and have no corners on straight sides. */
public final class Outlines {
    private static final GeometryFactory PLANE = new GeometryFactory();
    private static final PrecisionModel MILLIMETRES = new PrecisionModel(1000);
    /** Metres that a corner may lie off a side and still be dropped. */
    private static final double STRAIGHT = 0.004;

    private Outlines() {
    }

    public static List<Outline> union(List<Outline> outlines) {
        return outlines(merged(outlines));
    }

    /** What is left of one outline without some others, which may overlap. */
    public static List<Outline> difference(Outline whole, List<Outline> others) {
        return outlines(OverlayNG.overlay(polygon(whole), merged(others), OverlayNG.DIFFERENCE, MILLIMETRES));
    }

    /** What some lines enclose, if they meet only at their ends. Every end on a ring stays a corner. */
    public static List<Outline> faces(List<Segment> lines) {
        Polygonizer polygonizer = new Polygonizer();
        lines.forEach(line -> polygonizer.add(PLANE.createLineString(new Coordinate[] {new Coordinate(line.from().x(),
                line.from().y()), new Coordinate(line.to().x(), line.to().y())})));
        // In a fixed order and from fixed corners, which the polygonizer's hash sets do not give.
        Geometry faces = polygonizer.getGeometry().norm();
        return IntStream.range(0, faces.getNumGeometries()).mapToObj(i -> outline((Polygon) faces.getGeometryN(i)))
                .toList();
    }

    /** Well-shaped triangles that fill an outline, each as x and y in turn, counter-clockwise. */
    public static List<double[]> triangles(Outline outline) {
        Geometry triangles = ConstrainedDelaunayTriangulator.triangulate(polygon(outline));
        return IntStream.range(0, triangles.getNumGeometries())
                .mapToObj(i -> ring(((Polygon) triangles.getGeometryN(i)).getExteriorRing(), true)).toList();
    }

    private static Geometry merged(List<Outline> outlines) {
        // A buffer of 0 merges in one pass, where a union would overlay pair by pair.
        return PLANE.createMultiPolygon(outlines.stream().map(Outlines::polygon).toArray(Polygon[]::new)).buffer(0);
    }

    private static Polygon polygon(Outline outline) {
        LinearRing[] rings = new LinearRing[outline.rings().length];
        for (int r = 0; r < rings.length; r++) {
            double[] ring = outline.rings()[r];
            Coordinate[] corners = new Coordinate[ring.length / 2 + 1];
            Arrays.setAll(corners, i -> new Coordinate(Precision.round(ring[2 * i % ring.length]),
                    Precision.round(ring[2 * i % ring.length + 1])));
            rings[r] = PLANE.createLinearRing(corners);
        }
        return PLANE.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    }

    private static List<Outline> outlines(Geometry shape) {
        List<Outline> outlines = new ArrayList<>();
        for (int i = 0; i < shape.getNumGeometries(); i++) {
            if (TopologyPreservingSimplifier.simplify(shape.getGeometryN(i), STRAIGHT) instanceof Polygon polygon
                    && !polygon.isEmpty()) {
                outlines.add(outline(polygon));
            }
        }
        return outlines;
    }

    private static Outline outline(Polygon polygon) {
        double[][] rings = new double[1 + polygon.getNumInteriorRing()][];
        Arrays.setAll(rings, r -> ring(r == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(r - 1), r == 0));
        return new Outline(rings);
    }

    private static double[] ring(LinearRing line, boolean counterClockwise) {
        Coordinate[] corners = (Orientation.isCCW(line.getCoordinates()) == counterClockwise ? line : line.reverse())
                .getCoordinates();
        double[] ring = new double[2 * corners.length - 2];
        Arrays.setAll(ring, i -> Precision.round(corners[i / 2].getOrdinate(i % 2)));
        return ring;
    }
}
