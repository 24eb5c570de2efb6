package org.machinami.io.gis.internal;

import java.util.BitSet;
import java.util.function.DoubleBinaryOperator;

import org.locationtech.jts.geom.Envelope;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Structure;
import org.machinami.scene.Scene;

/**
 * The terrain with its cuttings, banks and roads, on a UTM grid.
 *
 * @param heights in rows from the north
 * @param missing the cells that are water, or beyond the terrain
 */
record GradedRaster(Utm utm, int columns, int rows, double west, double north, double cell, float[] heights,
        BitSet missing) {
    private static final int MOST_CELLS = 2048;
    private static final double FINEST = 2;
    /** Only every so many cells of a row are projected. */
    private static final int STRIDE = 32;

    static GradedRaster of(City city) {
        Utm utm = Utm.of(city);
        Ground ground = new Ground(city.getTerrain());
        Envelope box = new Envelope();
        for (int i = 0; i < 4; i++) {
            Point corner = utm.fromLocal(i < 2 ? ground.west() : ground.east(),
                    i % 2 == 0 ? ground.south() : ground.north());
            box.expandToInclude(corner.x(), corner.y());
        }
        double cell = Math.max(Math.min(FINEST, ground.cellSize()), Math.ceil(box.maxExtent() / MOST_CELLS));
        int columns = (int) Math.ceil(box.getWidth() / cell);
        int rows = (int) Math.ceil(box.getHeight() / cell);
        GradedRaster raster = new GradedRaster(utm, columns, rows, Math.rint(box.getMinX()), Math.rint(box.getMaxY()),
                cell, new float[columns * rows], new BitSet());
        DoubleBinaryOperator graded = new Scene(city, city.getLastYear()).grading();
        for (int row = 0; row < rows; row++) {
            for (int first = 0; first < columns; first += STRIDE) {
                Segment run = new Segment(raster.local(first, row), raster.local(first + STRIDE, row));
                for (int column = first; column < Math.min(columns, first + STRIDE); column++) {
                    Point at = run.at((double) (column - first) / STRIDE);
                    raster.heights[row * columns
                            + column] = (float) (Math.rint(graded.applyAsDouble(at.x(), at.y()) * 128) / 128);
                    raster.missing.set(row * columns + column,
                            !ground.contains(at.x(), at.y()) || ground.isWaterAt(at.x(), at.y()));
                }
            }
        }
        History.standing(city.getLinks(), city.getLastYear()).stream()
                .filter(link -> link.getStructure() == Structure.GROUND).forEach(raster::pave);
        return raster;
    }

    private Point local(int column, int row) {
        return utm.toLocal(west + (column + 0.5) * cell, north - (row + 0.5) * cell);
    }

    /** In cells. */
    private Point place(Node node) {
        Point place = utm.fromLocal(node.getX(), node.getY());
        return new Point((place.x() - west) / cell - 0.5, (north - place.y()) / cell - 0.5);
    }

    private void pave(Link link) {
        Segment line = new Segment(place(link.getFrom()), place(link.getTo()));
        double half = link.getWidth() / 2 / cell;
        Envelope box = new Envelope(line.from().x(), line.to().x(), line.from().y(), line.to().y());
        box.expandBy(half);
        for (int row = Math.max(0, (int) box.getMinY()); row <= Math.min(rows - 1, box.getMaxY()); row++) {
            for (int column = Math.max(0, (int) box.getMinX()); column <= Math.min(columns - 1, box.getMaxX());
                    column++) {
                Point at = new Point(column, row);
                if (line.distance(at) <= half) {
                    heights[row * columns
                            + column] = (float) (link.getFrom().getZ() + (link.getTo().getZ() - link.getFrom().getZ())
                                    * line.nearest(at).distance(line.from()) / line.length());
                }
            }
        }
    }
}
