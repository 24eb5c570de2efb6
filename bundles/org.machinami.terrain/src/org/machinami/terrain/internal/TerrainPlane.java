package org.machinami.terrain.internal;

import java.util.function.UnaryOperator;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.io.ElevationGrid;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;

/**
 * The plane, in true metres, in which a file's terrain is laid out.
 *
 * @param projection its PROJ string; null if the file is nowhere on Earth
 * @param fromFile from the file's own coordinates to the frame; toFile is the reverse
 */
record TerrainPlane(@Nullable String projection, UnaryOperator<Point> fromFile, UnaryOperator<Point> toFile) {
    private static final double SCALE_TOLERANCE = 0.003;

    /**
     * The file's own system if that is true to scale at a place, and otherwise one that is centred there.
     *
     * @param place in the file's coordinates
     * @throws IllegalArgumentException if the file's system is not understood, or does not reach the place
     */
    static TerrainPlane of(ElevationGrid source, Point place) {
        ElevationGrid.Crs crs = source.crs();
        if (crs == null) {
            return new TerrainPlane(null, point -> point, point -> point);
        }
        Projection file = new Projection(crs.definition(), 0, 0);
        Point lonLat = file.toLonLat(place.x(), place.y());
        if (!(Math.abs(lonLat.y()) <= 90 && Math.abs(lonLat.x()) <= 360)) {
            throw new IllegalArgumentException("its coordinates are not on Earth");
        }
        String centred = Projection.centredOn(Math.IEEEremainder(lonLat.x(), 360), lonLat.y());
        Projection local = new Projection(centred, 0, 0);
        TerrainPlane frame = new TerrainPlane(centred, point -> convert(point, file, local),
                point -> convert(point, local, file));
        Point across = frame.step(place, source.cellWidth(), 0);
        Point up = frame.step(place, 0, source.cellHeight());
        Point zero = new Point(0, 0);
        boolean isTrue = Math.abs(across.distance(zero) / source.cellWidth() - 1) <= SCALE_TOLERANCE
                && Math.abs(up.distance(zero) / source.cellHeight() - 1) <= SCALE_TOLERANCE;
        // In a grid that counts south and west, the town would be upside down or mirrored.
        boolean isUpright = !crs.definition().contains("+axis=");
        return isTrue && isUpright ? new TerrainPlane(crs.definition(), point -> point, point -> point) : frame;
    }

    /** In square metres, of the file's cell at a place. */
    double cellArea(ElevationGrid source, Point place) {
        Point across = step(place, source.cellWidth(), 0);
        Point up = step(place, 0, source.cellHeight());
        return Math.abs(across.x() * up.y() - across.y() * up.x());
    }

    private Point step(Point place, double dx, double dy) {
        Point from = fromFile.apply(place);
        Point to = fromFile.apply(new Point(place.x() + dx, place.y() + dy));
        return new Point(to.x() - from.x(), to.y() - from.y());
    }

    private static Point convert(Point point, Projection from, Projection to) {
        Point lonLat = from.toLonLat(point.x(), point.y());
        return lonLat.isFinite() ? to.fromLonLat(lonLat.x(), lonLat.y()) : lonLat;
    }
}
