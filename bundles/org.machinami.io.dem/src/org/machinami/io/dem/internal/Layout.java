package org.machinami.io.dem.internal;

import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.ReadOptions;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;

/**
 * Where the cells of a file lie.
 *
 * @param top the outer edge of the first row
 * @param cellHeight below 0 if the first row is the southernmost
 */
record Layout(int columns, int rows, double west, double top, double cellWidth, double cellHeight,
        ElevationGrid.@Nullable Crs crs) {
    /** Checked, and with the system that the user gives or that its numbers suggest. */
    Layout settled(Path file, ImportContext context) {
        Location location = Location.of(file);
        double side = Math.abs(cellHeight);
        if (!(cellWidth > 0 && side > 0 && Double.isFinite(west + top + columns * cellWidth + rows * side))) {
            throw new InputException("dem-damaged", location,
                    "its cells have no positive size; correct its georeference");
        }
        ElevationGrid.Crs system = crs;
        String given = context.option("crs");
        if (!given.isEmpty()) {
            if (!given.matches("(?i)(EPSG:)?\\d{1,8}")) {
                throw Options.wrong("crs", given, "EPSG:6676", file);
            }
            system = Epsg.crs(Integer.parseInt(given.replaceFirst(".*:", "")), location);
        } else if (system == null && side < 0.05 && Math.abs(west) <= 360 && Math.abs(top) <= 90) {
            // No survey has cells of a few centimetres that happen to lie within 180 m of its origin.
            context.warn("dem-assumed-degrees", location,
                    "it names no coordinate system, and its numbers look like degrees, so it is read as WGS 84; put "
                            + "a .prj beside it, or add --read crs=EPSG:4326, to settle this");
            system = Epsg.crs(Epsg.WGS84, location);
        }
        return new Layout(columns, rows, west, top, cellWidth, cellHeight, system);
    }

    /** The columns and rows that hold the wanted square, however it is turned or pushed in from an edge. */
    Rectangle window(ReadOptions options) {
        Rectangle whole = new Rectangle(columns, rows);
        Point around = options.around();
        ElevationGrid.Crs system = crs;
        if (options.size() == 0 || system == null && around != null) {
            return whole;
        }
        double reach = 1.5 * options.size() + 500;
        Point middle = new Point(west + columns * cellWidth / 2, top - rows * cellHeight / 2);
        UnaryOperator<Point> toFile = step -> new Point(middle.x() + step.x(), middle.y() + step.y());
        if (system != null) {
            try {
                Projection file = new Projection(system.definition(), 0, 0);
                Point centre = around != null ? around : file.toLonLat(middle.x(), middle.y());
                Projection local = new Projection(Projection.centredOn(centre.x(), centre.y()), 0, 0);
                toFile = step -> file.fromLonLat(local.toLonLat(step.x(), step.y()).x(),
                        local.toLonLat(step.x(), step.y()).y());
            } catch (IllegalArgumentException e) {
                // The terrain reports a system that cannot be used.
                return whole;
            }
        }
        Rectangle window = new Rectangle(-1, -1);
        for (int i = 0; i < 9; i++) {
            Point corner = toFile.apply(new Point((i % 3 - 1) * reach, (i / 3 - 1) * reach));
            if (!corner.isFinite()) {
                return whole;
            }
            window.add(clamp((corner.x() - west) / cellWidth, columns), clamp((top - corner.y()) / cellHeight, rows));
        }
        window.grow(2, 2);
        return window.intersection(whole).isEmpty() ? new Rectangle() : window.intersection(whole);
    }

    private static int clamp(double cell, int count) {
        return (int) Math.max(-3, Math.min(count + 3.0, Math.rint(cell)));
    }
}
