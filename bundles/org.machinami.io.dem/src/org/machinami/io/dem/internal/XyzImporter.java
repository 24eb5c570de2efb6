package org.machinami.io.dem.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.text.InputFiles;

/** Reads the centres of a grid's cells from a table, in any order and with gaps. */
public final class XyzImporter implements Importer<ElevationGrid> {
    /** Points that fill less than one cell in so many are scattered, and no grid. */
    private static final int SPARSEST = 100;
    /** Bytes of a short line; and a point takes the heap of this many cells. */
    private static final int LINE = 20;
    private static final int WEIGHT = 3;

    @Override
    public Class<ElevationGrid> type() {
        return ElevationGrid.class;
    }

    static boolean starts(byte[] head) {
        String text = InputFiles.preview(head);
        List<String> lines = text.lines().filter(line -> !line.isBlank()).limit(4).toList();
        return !text.matches("(?is)\\s*(ncols|nrows|[<{]).*") && lines.size() == 4
                && lines.stream().skip(1).allMatch(line -> line.length() < 200 && PointTable.isData(line));
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return !TextTileImporter.starts(head) && (Grids.isNamed(file, "xyz|csv|tsv") || starts(head));
    }

    @Override
    public ElevationGrid read(Path file, ImportContext context) throws IOException {
        if (Files.size(file) / LINE * WEIGHT > Runtime.getRuntime().maxMemory() / LINE) {
            throw new InputException("too-large", Location.of(file),
                    "its points do not fit in the heap; convert it to GeoTIFF with gdal_translate");
        }
        PointTable table = new PointTable(file, context);
        double[] first = table.take(0);
        double[] second = table.take(1);
        double[] heights = table.take(2);
        Lattice one = Lattice.of(first).orElseThrow(() -> scattered(file));
        Lattice other = Lattice.of(second).orElseThrow(() -> scattered(file));
        if (one.count() * other.count() > (double) SPARSEST * heights.length) {
            throw scattered(file);
        }
        // No latitude is beyond 90 degrees.
        boolean latitudeFirst = !table.isLabelled() && one.step() < 0.05 && Math.abs(one.first()) <= 90
                && Math.abs(other.first()) > 90 && Math.abs(other.first()) <= 180;
        if (!table.isLabelled() && one.step() < 0.05
                && Math.max(Math.abs(one.first()), Math.abs(other.first())) <= 90) {
            context.warn("dem-axis-order", Location.of(file),
                    "its first column is read as longitude; settle this with --read columns=1,2,3, or columns=2,1,3 "
                            + "if latitude comes first");
        }
        Lattice across = latitudeFirst ? other : one;
        Lattice up = latitudeFirst ? one : other;
        Raster.requireRoom(across.count(), up.count(), Location.of(file));
        int columns = (int) across.count();
        Raster raster = new Raster(new Layout(columns, (int) up.count(), across.first() - across.step() / 2,
                up.first() - up.step() / 2, across.step(), -up.step()), Metadata.of(new Sidecars(file, context)), file,
                context);
        int[] earlier = new int[columns * (int) up.count()];
        for (int i = 0; i < heights.length; i++) {
            int column = across.index(latitudeFirst ? second[i] : first[i]);
            int row = up.index(latitudeFirst ? first[i] : second[i]);
            int twin = earlier[row * columns + column] - 1;
            if (twin >= 0 && Double.compare(heights[twin], heights[i]) != 0) {
                throw new InputException("dem-ambiguous", Location.of(file),
                        "its points " + (twin + 1) + " and " + (i + 1) + " give two heights for one place; remove one");
            }
            earlier[row * columns + column] = i + 1;
            raster.set(column, row, heights[i] == -9999 ? Double.NaN : heights[i]);
        }
        return raster.grid();
    }

    private static InputException scattered(Path file) {
        return new InputException("dem-unsupported", Location.of(file),
                "its points form no upright grid of rows and columns; name the right columns with --read "
                        + "columns=1,2,3, or make a grid of them with gdal_grid");
    }
}
