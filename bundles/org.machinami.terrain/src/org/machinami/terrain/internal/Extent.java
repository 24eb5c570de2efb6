package org.machinami.terrain.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import org.machinami.core.io.ElevationGrid;
import org.machinami.geometry.Point;

/** An upright rectangle in a frame or a file. */
record Extent(double west, double south, double east, double north) {
    private static final int SAMPLES = 16;
    private static final int BISECTIONS = 30;
    /** In cells. A file's size is often a hair short of a whole number of them. */
    private static final double ROUNDING = 1e-6;

    /** In the file's own coordinates. */
    static Extent of(ElevationGrid source) {
        return new Extent(source.west(), source.north() - source.rows() * source.cellHeight(),
                source.west() + source.columns() * source.cellWidth(), source.north());
    }

    /** A large rectangle that the file covers wholly, though its outline in the frame is turned or bent. */
    static Extent inside(ElevationGrid source, TerrainPlane frame) {
        List<List<Point>> sides = new ArrayList<>();
        Extent file = of(source);
        for (List<Point> side : file.sides()) {
            sides.add(side.stream().map(frame.fromFile()).toList());
        }
        // By where they lie in the frame: a polar grid may be turned by any angle.
        sides.sort(Comparator.comparingDouble(side -> side.get(SAMPLES / 2).x()));
        double west = sides.get(0).stream().mapToDouble(Point::x).max().orElseThrow();
        double east = sides.get(3).stream().mapToDouble(Point::x).min().orElseThrow();
        sides.sort(Comparator.comparingDouble(side -> side.get(SAMPLES / 2).y()));
        double south = sides.get(0).stream().mapToDouble(Point::y).max().orElseThrow();
        double north = sides.get(3).stream().mapToDouble(Point::y).min().orElseThrow();
        Extent between = new Extent(west, south, east, north);

        Point middle = frame.fromFile().apply(file.middle());
        double covered = 0;
        double beyond = 2 * middle.distance(sides.get(0).get(0));
        for (int i = 0; i < BISECTIONS; i++) {
            double size = (covered + beyond) / 2;
            if (square(middle, size).sides().stream().flatMap(List::stream).map(frame.toFile())
                    .allMatch(file::contains)) {
                covered = size;
            } else {
                beyond = size;
            }
        }
        // Much turned, little or nothing lies between the sides, and a square in the middle holds more.
        boolean squareIsLarger = west >= east || between.width() * between.height() < 0.9 * covered * covered;
        return squareIsLarger ? square(middle, covered) : between;
    }

    private static Extent square(Point middle, double size) {
        return new Extent(middle.x() - size / 2, middle.y() - size / 2, middle.x() + size / 2, middle.y() + size / 2);
    }

    double width() {
        return east - west;
    }

    double height() {
        return north - south;
    }

    Point middle() {
        return new Point((west + east) / 2, (south + north) / 2);
    }

    /**
     * A part of this size, as near to a place as it fits. Its north-west corner is whole cells from this extent's, so
     * that cells of the file's size fall on the file's own.
     */
    Extent part(Point place, Grid grid) {
        double width = grid.columns() * grid.cell();
        double height = grid.rows() * grid.cell();
        double left = west + offset(place.x() - width / 2 - west, width() - width, grid.cell());
        double top = north - offset(north - place.y() - height / 2, height() - height, grid.cell());
        return new Extent(left, top - height, left + width, top);
    }

    private static double offset(double wanted, double room, double cell) {
        return cell * Math.max(0, Math.min(Math.round(wanted / cell), cellsIn(room, cell)));
    }

    /** How many whole cells fit in a length. */
    static double cellsIn(double length, double cell) {
        return Math.max(0, Math.floor(length / cell + ROUNDING));
    }

    boolean contains(Point point) {
        return point.x() >= west && point.x() <= east && point.y() >= south && point.y() <= north;
    }

    private List<List<Point>> sides() {
        return List.of(line(west, south, west, north), line(east, south, east, north), line(west, south, east, south),
                line(west, north, east, north));
    }

    private static List<Point> line(double x0, double y0, double x1, double y1) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i <= SAMPLES; i++) {
            points.add(new Point(x0 + (x1 - x0) * i / SAMPLES, y0 + (y1 - y0) * i / SAMPLES));
        }
        return points;
    }
}
