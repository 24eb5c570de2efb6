package org.machinami.io.dem.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.io.dem.internal.crs.Epsg;

/**
 * Reads an SRTM tile: a square of big-endian 16-bit heights, placed by its name. Its edge cells lie on whole degrees.
 */
public final class HgtImporter implements Importer<ElevationGrid> {
    private static final Pattern CORNER = Pattern.compile("(?i)([NS])(\\d\\d)_?([EW])(\\d{3})");

    @Override
    public Class<ElevationGrid> type() {
        return ElevationGrid.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return Grids.isNamed(file, "hgt");
    }

    @Override
    public ElevationGrid read(Path file, ImportContext context) throws IOException {
        Matcher corner = CORNER.matcher(context.option("tile") + " " + file.getFileName());
        if (!corner.find()) {
            throw Options.ambiguous(Location.of(file),
                    "only its name places an SRTM tile, and this one's has no south-west corner", "tile=N35E138");
        }
        int south = Integer.parseInt(corner.group(2)) * (corner.group(1).equalsIgnoreCase("S") ? -1 : 1);
        int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equalsIgnoreCase("W") ? -1 : 1);
        long size = Files.size(file);
        // Far north, tiles of one second have half the columns.
        int rows = size == 2L * 1801 * 3601 ? 3601 : (int) Math.sqrt(size / 2.0);
        int columns = (int) (size / 2 / Math.max(1, rows));
        if (rows < 2 || 2L * columns * rows != size || columns != rows && rows != 3601 || (rows - 1) % 60 != 0) {
            throw new InputException("dem-damaged", Location.of(file), "its " + size
                    + " bytes are no whole SRTM tile, which has 1201 x 1201 or 3601 x 3601 cells of two bytes; "
                    + "fetch it again");
        }
        double width = 1.0 / (columns - 1);
        double height = 1.0 / (rows - 1);
        Raster raster = new Raster(new Layout(columns, rows, west - width / 2, south + 1 + height / 2, width, height),
                Metadata.fixed(Epsg.WGS84, file), file, context);
        try (InputStream in = Files.newInputStream(file)) {
            for (int row = 0; row < rows && raster.wants(0, row, columns, rows); row++) {
                ShortBuffer line = ByteBuffer.wrap(in.readNBytes(2 * columns)).asShortBuffer();
                for (int column = 0; column < line.limit(); column++) {
                    raster.set(column, row, line.get(column) == Short.MIN_VALUE ? Double.NaN : line.get(column));
                }
            }
        }
        return raster.grid();
    }
}
