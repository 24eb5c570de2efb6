package org.machinami.io.dem.internal;

import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ReadOptions;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;

/**
 * Where the cells of a file lie.
 *
 * @param top the outer edge of the first row
 * @param cellHeight below 0 if the first row is the southernmost
 */
record Layout(int columns, int rows, double west, double top, double cellWidth, double cellHeight) {
    void requireSound(Path file) {
        double side = Math.abs(cellHeight);
        if (!(cellWidth > 0 && side > 0 && Double.isFinite(west + top + columns * cellWidth + rows * side))) {
            throw new InputException("dem-damaged", Location.of(file),
                    "its cells have no positive size; correct its georeference");
        }
    }

    double east() {
        return west + columns * cellWidth;
    }

    Point middle() {
        return new Point(west + columns * cellWidth / 2, top - rows * cellHeight / 2);
    }

    Layout scaled(double factor) {
        return new Layout(columns, rows, west * factor, top * factor, cellWidth * factor, cellHeight * factor);
    }

    /** The columns and rows that hold the wanted square, however it is turned or pushed in from an edge. */
    Rectangle window(ReadOptions options, ElevationGrid.@Nullable Crs system) {
        Rectangle whole = new Rectangle(columns, rows);
        Point around = options.around();
        if (options.size() == 0 || system == null && around != null) {
            return whole;
        }
        double reach = 1.5 * options.size() + 500;
        Point middle = middle();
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
