package org.machinami.geometry.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.machinami.geometry.Point;

/**
 * Rounds a polygon to the digits that a file has, and keeps it one valid polygon.
 *
 * <p>Rounding makes the sides of a hairline spike or neck cross. Such a polygon is widened along all its sides by a few
 * steps of the grid, which is some millimetres, so that no part of it is lost and it does not fall in two.
 */
public final class GridPolygons {
    private static final GeometryFactory PLANE = new GeometryFactory();
    private static final PrecisionModel WHOLE_STEPS = new PrecisionModel(1);
    /** In steps of the grid. Less would be rounded away again. */
    private static final double LEAST_WIDENING = 1.5;
    private static final double MITRE_LIMIT = 2;

    private GridPolygons() {
    }

    /**
     * @param rings the outer one first, none of them closed
     * @param steps of the grid in a unit of the rings, such as 1e8 for eight decimals
     * @return closed rings, with the outer one counter-clockwise if they had to be changed
     */
    public static List<List<Point>> rounded(List<List<Point>> rings, double steps) {
        // About a near origin, because the buffer's tolerance is relative to the coordinates.
        long west = Math.round(rings.get(0).get(0).x() * steps);
        long south = Math.round(rings.get(0).get(0).y() * steps);
        List<Coordinate[]> closed = rings.stream().map(ring -> IntStream.rangeClosed(0, ring.size())
                .mapToObj(i -> ring.get(i % ring.size()))
                .map(at -> new Coordinate(Math.round(at.x() * steps) - west, Math.round(at.y() * steps) - south))
                .toArray(Coordinate[]::new)).toList();
        if (closed.stream().anyMatch(ring -> ring.length <= LinearRing.MINIMUM_VALID_SIZE)
                || !polygon(closed).isValid()) {
            closed = ringsOf(widened(closed));
        }
        return closed.stream().map(ring -> Arrays.stream(ring)
                .map(at -> new Point((at.x + west) / steps, (at.y + south) / steps)).toList()).toList();
    }

    private static Polygon polygon(List<Coordinate[]> rings) {
        LinearRing[] holes = rings.stream().skip(1).map(PLANE::createLinearRing).toArray(LinearRing[]::new);
        return PLANE.createPolygon(PLANE.createLinearRing(rings.get(0)), holes);
    }

    private static Polygon widened(List<Coordinate[]> rings) {
        List<Coordinate[]> enclosing = rings.stream().filter(ring -> ring.length > LinearRing.MINIMUM_VALID_SIZE)
                .toList();
        Geometry area = enclosing.isEmpty() ? PLANE.createPolygon() : GeometryFixer.fix(polygon(enclosing));
        List<Geometry> parts = new ArrayList<>(List.of(area));
        for (Coordinate[] ring : rings) {
            IntStream.range(1, ring.length)
                    .forEach(i -> parts.add(PLANE.createLineString(new Coordinate[] {ring[i - 1], ring[i]})));
        }
        BufferParameters square = new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE,
                MITRE_LIMIT);
        // A hole outside the outer ring is the only thing that can keep the parts apart, until they are wide enough.
        for (double widening = LEAST_WIDENING; true; widening *= 2) {
            Geometry wide = BufferOp.bufferOp(PLANE.buildGeometry(parts), widening, square);
            Geometry plain = TopologyPreservingSimplifier.simplify(wide, widening / 2);
            if (GeometryPrecisionReducer.reduce(plain, WHOLE_STEPS) instanceof Polygon one && !one.isEmpty()) {
                return one;
            }
        }
    }

    private static List<Coordinate[]> ringsOf(Polygon polygon) {
        // JTS's normal form runs the other way round.
        Polygon turned = (Polygon) polygon.norm().reverse();
        return IntStream.rangeClosed(0, turned.getNumInteriorRing())
                .mapToObj(i -> (i == 0 ? turned.getExteriorRing() : turned.getInteriorRingN(i - 1)).getCoordinates())
                .toList();
    }
}
