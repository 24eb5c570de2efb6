package org.machinami.terrain.internal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;

import org.machinami.core.io.Areas;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.geometry.Segment;

/** Lakes and rivers that the user gives as polygons. */
final class GivenWater {
    private GivenWater() {
    }

    /** The cells whose centres they cover. */
    static BitSet cells(Areas areas, Projection projection, Grid grid) {
        BitSet cells = new BitSet();
        for (List<List<Point>> shape : areas.shapes()) {
            Outline outline = new Outline(shape.stream()
                    .map(ring -> ring.stream().map(point -> projection.fromLonLat(point.x(), point.y()))
                            .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y())).toArray())
                    .toArray(double[][]::new));
            List<Segment> sides = outline.sides();
            for (int row = 0; row < grid.rows(); row++) {
                double y = grid.y(row + 0.5);
                double[] crossings = sides.stream().filter(side -> side.from().y() > y != side.to().y() > y)
                        .mapToDouble(side -> side.at((y - side.from().y()) / (side.to().y() - side.from().y())).x())
                        .sorted().toArray();
                for (int i = 0; i + 1 < crossings.length; i += 2) {
                    cells.set(row * grid.columns() + column(crossings[i], grid),
                            row * grid.columns() + column(crossings[i + 1], grid));
                }
            }
        }
        return cells;
    }

    private static int column(double x, Grid grid) {
        return (int) Math.max(0, Math.min(grid.columns(), Math.rint((x - grid.x(0)) / grid.cell())));
    }
}
