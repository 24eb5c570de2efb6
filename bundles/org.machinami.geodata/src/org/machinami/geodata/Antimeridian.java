package org.machinami.geodata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.machinami.core.Georeferencing;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.model.city.City;

/** Keeps lines whole, and short, where they cross 180 degrees of longitude. */
public final class Antimeridian {
    public static final double LONGITUDE = 180;
    private static final double TURN = 360;

    private Antimeridian() {
    }

    /**
     * A place as it is read. Its two longitudes on the antimeridian are one, so that lines that were cut there meet.
     */
    public static Point place(double lon, double lat) {
        double within = Math.IEEEremainder(lon, TURN);
        // Adding 0 turns -0 into 0.
        return new Point(within == -LONGITUDE ? LONGITUDE : within + 0.0, lat + 0.0);
    }

    /** From a city's metres to degrees, with longitudes that run on past 180 if the city does. */
    public static UnaryOperator<Point> unbroken(City city) {
        Projection projection = Georeferencing.of(city);
        double middle = projection.toLonLat(0, 0).x();
        return point -> {
            Point place = projection.toLonLat(point.x(), point.y());
            return new Point(place.x() - TURN * Math.rint((place.x() - middle) / TURN), place.y());
        };
    }

    /**
     * For formats that have no longitude past 180: the parts of an unbroken line, or of a closed ring, on each side.
     */
    public static List<List<Point>> cut(List<Point> points, boolean isRing) {
        double beyond = points.stream().mapToDouble(Point::x).filter(lon -> Math.abs(lon) > LONGITUDE).findFirst()
                .orElse(0);
        if (beyond == 0) {
            return List.of(points);
        }
        GeometryFactory plane = new GeometryFactory();
        Coordinate[] corners = points.stream().map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
        Geometry whole = isRing ? plane.createPolygon(corners) : plane.createLineString(corners);
        List<List<Point>> parts = new ArrayList<>();
        for (double offset : new double[] {0, Math.copySign(TURN, beyond)}) {
            Geometry side = plane.toGeometry(new Envelope(offset - LONGITUDE, offset + LONGITUDE, -90, 90));
            Geometry within = OverlayNGRobust.overlay(whole, side, OverlayNG.INTERSECTION);
            for (int i = 0; i < within.getNumGeometries(); i++) {
                Geometry part = within.getGeometryN(i);
                if (!part.isEmpty() && part.getDimension() == whole.getDimension()) {
                    parts.add(Arrays.stream(part.getCoordinates()).map(at -> new Point(at.x - offset, at.y)).toList());
                }
            }
        }
        return parts;
    }
}
