package org.machinami.geometry.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.machinami.geometry.Point;

/** A part of the plane: any number of polygons, with holes. Its outline belongs to it. */
public final class Region {
    private static final GeometryFactory PLANE = new GeometryFactory();
    public static final Region EMPTY = new Region(PLANE.createPolygon());

    private final Geometry shape;
    private final PreparedGeometry prepared;
    private final IndexedFacetDistance outline;

    private Region(Geometry shape) {
        this.shape = shape;
        prepared = PreparedGeometryFactory.prepare(shape);
        outline = new IndexedFacetDistance(shape);
    }

    /**
     * What lies inside an odd number of the rings, so that a ring within a ring is a hole. A ring need not repeat its
     * first point.
     *
     * @throws IllegalArgumentException if a ring encloses nothing or crosses itself; the message says which
     */
    public static Region of(List<List<Point>> rings) {
        Geometry shape = EMPTY.shape;
        for (List<Point> ring : rings) {
            CoordinateList corners = new CoordinateList();
            ring.forEach(point -> corners.add(coordinate(point.rounded()), false));
            corners.closeRing();
            if (corners.size() < 4) {
                throw new IllegalArgumentException("has fewer than three corners");
            }
            Geometry polygon = PLANE.createPolygon(corners.toCoordinateArray());
            if (!polygon.isValid()) {
                throw new IllegalArgumentException("crosses or touches itself");
            }
            shape = OverlayNG.overlay(shape, polygon, OverlayNG.SYMDIFFERENCE, new PrecisionModel(1000)).buffer(0);
        }
        return new Region(shape);
    }

    /** @throws IllegalArgumentException if the text is no valid polygon */
    public static Region parse(String wellKnownText) {
        try {
            Geometry shape = new WKTReader(PLANE).read(wellKnownText);
            if (shape instanceof Polygonal && shape.isValid()) {
                return new Region(shape);
            }
        } catch (ParseException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        throw new IllegalArgumentException("it is no valid polygon");
    }

    public static Region union(List<Region> regions) {
        return regions.isEmpty() ? EMPTY
                : new Region(OverlayNGRobust.union(regions.stream().map(region -> region.shape).toList()));
    }

    /** Wider by a margin, or narrower by a negative one. */
    public Region grown(double margin) {
        return new Region(shape.buffer(margin, 1));
    }

    public boolean isEmpty() {
        return shape.isEmpty();
    }

    /** Whether the whole line lies in it; the two points may be the same. */
    public boolean covers(Point a, Point b) {
        return prepared.covers(line(a, b));
    }

    /** Whether any of the line lies in it; the two points may be the same. */
    public boolean touches(Point a, Point b) {
        return prepared.intersects(line(a, b));
    }

    /** How far a point is from the outline, inside or out; infinite if there is none. */
    public double outlineDistance(Point point) {
        return isEmpty() ? Double.POSITIVE_INFINITY : outline.distance(PLANE.createPoint(coordinate(point)));
    }

    /** The outlines of all polygons and holes. */
    public List<List<Point>> rings() {
        Geometry lines = shape.getBoundary();
        List<List<Point>> rings = new ArrayList<>();
        for (int i = 0; i < lines.getNumGeometries(); i++) {
            rings.add(Arrays.stream(lines.getGeometryN(i).getCoordinates()).map(at -> new Point(at.x, at.y))
                    .toList());
        }
        return rings;
    }

    /** Well-known text. */
    @Override
    public String toString() {
        return shape.toText();
    }

    private static Geometry line(Point a, Point b) {
        return a.equals(b) ? PLANE.createPoint(coordinate(a))
                : PLANE.createLineString(new Coordinate[] {coordinate(a), coordinate(b)});
    }

    private static Coordinate coordinate(Point point) {
        return new Coordinate(point.x(), point.y());
    }
}
