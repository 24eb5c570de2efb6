package org.machinami.io.dem.internal;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.machinami.core.Location;
import org.machinami.core.io.ImportContext;
import org.machinami.io.dem.internal.crs.Epsg;

/** A web map's tile, counted from the north-west of Web Mercator. */
record Tile(int zoom, long x, long y) {
    private static final double EQUATOR = 2 * Math.PI * 6378137;
    private static final Pattern NAME = Pattern
            .compile("(?s)(?:.*\\D)?(\\d{1,2})\\D{1,2}(\\d{1,8})\\D{1,2}(\\d{1,8})(?:@\\dx)?\\D*");

    /** From the option {@code tile}, or the last three numbers in the file's path. */
    static Tile of(Path file, ImportContext context) {
        Matcher name = NAME.matcher(context.option("tile").isEmpty() ? file.toAbsolutePath().normalize().toString()
                : context.option("tile"));
        if (name.matches()) {
            Tile tile = new Tile(Integer.parseInt(name.group(1)), Long.parseLong(name.group(2)),
                    Long.parseLong(name.group(3)));
            if (tile.zoom <= 24 && Math.max(tile.x, tile.y) < 1L << tile.zoom) {
                return tile;
            }
        }
        throw Options.ambiguous(Location.of(file),
                "only its zoom, x and y place a tile, and its path does not end in them", "tile=12/3628/1626");
    }

    private double side() {
        return EQUATOR / (1L << zoom);
    }

    boolean isNearJapan() {
        return (x + 1) * side() > EQUATOR * 302 / 360 && x * side() < EQUATOR * 335 / 360
                && (y + 1) * side() > EQUATOR * 0.35 && y * side() < EQUATOR * 0.45;
    }

    /** Some tiles have a rim of their neighbours' cells. */
    Raster raster(int cells, Path file, ImportContext context) {
        int rim = cells - Integer.highestOneBit(cells) <= 4 ? cells - Integer.highestOneBit(cells) : 0;
        double cell = side() / (cells - rim);
        Layout layout = new Layout(cells, cells, x * side() - EQUATOR / 2 - cell * rim / 2,
                EQUATOR / 2 - y * side() + cell * rim / 2, cell, cell);
        return new Raster(layout, Metadata.fixed(Epsg.WEB_MERCATOR, file), file, context);
    }
}
