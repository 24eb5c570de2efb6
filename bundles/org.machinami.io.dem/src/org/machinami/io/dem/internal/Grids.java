package org.machinami.io.dem.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Unit;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;

/** What all elevation formats have in common: limits, nodata, files that lie beside them, and orientation. */
final class Grids {
    /** Stands for "the file names no nodata value". */
    static final double NO_NODATA = Double.POSITIVE_INFINITY;
    private static final long MAX_CELLS = 200_000_000;
    /** Metres; no ground lies beyond these. */
    private static final double LOWEST = -12_000;
    private static final double HIGHEST = 9_000;

    private Grids() {
    }

    static void requireSize(double columns, double rows, Location location) {
        if (columns < 1 || rows < 1 || columns != Math.rint(columns) || rows != Math.rint(rows)) {
            throw new InputException("dem-damaged", location, "it states no usable number of columns and rows; "
                    + "fetch or export it again");
        }
        if (columns * rows > MAX_CELLS) {
            throw new InputException("too-large", location, String.format(Locale.ROOT,
                    "it has %.0f x %.0f cells, and at most %d can be read; cut out the area that you need", columns,
                            rows,
                    MAX_CELLS));
        }
    }

    /** Writers print the nodata value of 32-bit floats with too few or too many digits, so it is compared as one. */
    static boolean isNodata(double value, double nodata) {
        return !(Math.abs(value) < 1e30) || (float) value == (float) nodata;
    }

    /** The file of the same name with one of some other extensions, in either case. */
    static Optional<Path> sidecar(Path file, String... extensions) {
        String stem = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        return Arrays.stream(extensions).flatMap(each -> Stream.of(each, each.toUpperCase(Locale.ROOT)))
                .map(each -> file.resolveSibling(stem + "." + each)).filter(Files::isRegularFile).findFirst();
    }

    /** The system in a {@code .prj} beside the file; null if there is none. */
    static ElevationGrid.@Nullable Crs sidecarCrs(Path file, ImportContext context) {
        Optional<Path> prj = sidecar(file, "prj");
        prj.ifPresent(context::used);
        return prj.isPresent() ? WktCrs.read(prj.get(), context) : null;
    }

    /** Checks a grid that has been read, and turns it north up if its cell height is negative. */
    static ElevationGrid finish(ElevationGrid grid, Path file, ImportContext context) {
        double side = Math.abs(grid.cellHeight());
        if (!(grid.cellWidth() > 0 && side > 0 && Double.isFinite(grid.west() + grid.north() + grid.cellWidth()
                + side))) {
            throw new InputException("dem-damaged", Location.of(file),
                    "its cells have no positive size; correct its georeference");
        }
        float[] heights = grid.heights();
        warnOfUndeclaredNodata(heights, file, context);
        double north = grid.north();
        if (grid.cellHeight() < 0) {
            north += side * grid.rows();
            heights = new float[heights.length];
            for (int row = 0; row < grid.rows(); row++) {
                System.arraycopy(grid.heights(), row * grid.columns(), heights,
                        (grid.rows() - 1 - row) * grid.columns(),
                        grid.columns());
            }
        }
        ElevationGrid.Crs crs = grid.crs();
        // No survey has cells of a few centimetres that happen to lie within 180 m of its origin.
        if (crs == null && side < 0.05 && Math.abs(grid.west()) <= 360 && Math.abs(north) <= 90) {
            context.warn("dem-assumed-degrees", Location.of(file), "it names no coordinate system, and its numbers "
                    + "look like degrees, so it is read as WGS 84; put a .prj beside it to settle this");
            crs = Epsg.crs(Epsg.WGS84, Location.of(file));
        }
        return new ElevationGrid(grid.columns(), grid.rows(), heights, grid.west(), north, grid.cellWidth(), side, crs);
    }

    private static void warnOfUndeclaredNodata(float[] heights, Path file, ImportContext context) {
        int count = 0;
        float example = 0;
        for (int cell = 0; cell < heights.length; cell++) {
            if (heights[cell] < LOWEST || heights[cell] > HIGHEST || heights[cell] == -9999) {
                example = heights[cell];
                heights[cell] = Float.NaN;
                count++;
            }
        }
        if (count > 0) {
            context.warn("dem-undeclared-nodata", Location.of(file), count + " cells hold a value that is no height in "
                    + "metres, such as " + Unit.NONE.format(example) + ", and count as nodata; declare the file's "
                    + "nodata value, or its scale if it is in another unit");
        }
    }
}
