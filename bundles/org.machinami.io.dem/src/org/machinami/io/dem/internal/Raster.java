package org.machinami.io.dem.internal;

import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Unit;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;
import org.machinami.io.dem.internal.crs.ReferenceSystem;

/** Collects the heights of a file, and keeps only the part that is wanted. A cell that is never set is nodata. */
final class Raster {
    private static final long MAX_CELLS = 200_000_000;
    /** Bytes of heap for each cell, until the terrain is made. */
    private static final int OVERHEAD = 20;
    /** Metres; no ground lies beyond these. */
    private static final double LOWEST = -12_000;
    private static final double HIGHEST = 9_000;
    /** What files use for nodata without saying so. With a scale or in feet they could pass for heights. */
    private static final double USUAL_NODATA = -9999;
    /** These are nodata too, unless the ground comes within some metres of them. */
    private static final float[] LIKELY_NODATA = {-999.9f, -999, -99.9f, -99};
    private static final double LEAST_DROP = 50;

    private final Layout layout;
    private final Rectangle window;
    private final Path file;
    private final ImportContext context;
    private final float[] heights;
    private final ElevationGrid.@Nullable Crs crs;
    /** A layer may hold any measurement. */
    private final boolean holdsHeights;
    private final HeightScale scale;
    private final double notedNodata;
    private final double nodata;
    private int absurd;
    private double example;

    Raster(Layout stated, Metadata metadata, Path file, ImportContext context) {
        this.file = file;
        this.context = context;
        stated.requireSound(file);
        SystemChoice choice = new SystemChoice(file, context);
        Optional<SystemChoice.Chosen> chosen = choice.choose(stated, metadata);
        Optional<ReferenceSystem> system = chosen.map(SystemChoice.Chosen::horizontal);
        // Some old geographic systems count in grads.
        layout = stated.scaled(system.filter(each -> each.projection() == null).map(ReferenceSystem::unit).orElse(1.0));
        crs = chosen.isPresent() ? choice.crs(chosen.get(), layout) : null;
        window = layout.window(context.options(), crs);
        requireRoom(window.width, window.height, Location.of(file));
        heights = new float[window.width * window.height];
        Arrays.fill(heights, Float.NaN);
        holdsHeights = !context.option("values").equals("any");
        scale = holdsHeights ? HeightScale.of(metadata, choice.option(), system, file, context)
                : HeightScale.withoutUnit(metadata);
        notedNodata = metadata.nodata();
        nodata = Arrays.stream(Options.numbers(context, "nodata", "-999", file)).findFirst().orElse(Grids.NO_NODATA);
    }

    static void requireRoom(double columns, double rows, Location location) {
        long most = Math.min(MAX_CELLS, Runtime.getRuntime().maxMemory() / OVERHEAD);
        if (columns * rows > most) {
            throw new InputException("too-large", location, String.format(Locale.ROOT,
                    "it has %.0f x %.0f cells, and at most %d can be held%s; cut out the area that you need with "
                            + "the terrain's 'size' and 'around'",
                    columns, rows, most, most < MAX_CELLS ? " in this heap" : ""));
        }
    }

    /** Whether any cell of a block is wanted. */
    boolean wants(int column, int row, int columns, int rows) {
        return window.intersects(new Rectangle(column, row, columns, rows));
    }

    /** In the file's own order of rows, and with the value as the file holds it. */
    void set(int column, int row, double value) {
        int x = column - window.x;
        int y = row - window.y;
        if (x < 0 || x >= window.width || y < 0 || y >= window.height) {
            return;
        }
        double metres = scale.stated(value);
        if (Grids.isNodata(value, notedNodata) || Grids.isNodata(value, nodata) || Grids.isNodata(metres, nodata)) {
            return;
        }
        double height = scale.adjusted(metres);
        boolean isUsualNodata = value == USUAL_NODATA || metres == USUAL_NODATA || value == Short.MIN_VALUE;
        if (holdsHeights && (height < LOWEST || height > HIGHEST) || isUsualNodata) {
            example = value;
            absurd++;
        } else {
            heights[(layout.cellHeight() < 0 ? window.height - 1 - y : y) * window.width + x] = (float) height;
        }
    }

    private void clearLikelyNodata() {
        for (float value : LIKELY_NODATA) {
            int[] marked = IntStream.range(0, heights.length).filter(cell -> heights[cell] == value).toArray();
            boolean isIsolated = marked.length > 0 && marked.length < heights.length && IntStream
                    .range(0, heights.length).noneMatch(cell -> heights[cell] != value
                            && heights[cell] < value + LEAST_DROP);
            if (isIsolated) {
                Arrays.stream(marked).forEach(cell -> heights[cell] = Float.NaN);
                absurd += marked.length;
                example = value;
            }
        }
    }

    /** North up. It has no cells if the file lies beside the wanted part. */
    ElevationGrid grid() {
        if (holdsHeights) {
            clearLikelyNodata();
        }
        if (absurd > 0) {
            context.warn("dem-undeclared-nodata", Location.of(file), absurd
                    + " cells hold a value that is no height in metres, such as " + Unit.NONE.format(example)
                    + ", and count as nodata; add --read nodata=VALUE, or scale=FACTOR if it is in another unit");
        }
        int first = layout.cellHeight() < 0 ? window.y + window.height : window.y;
        return new ElevationGrid(window.width, window.height, heights, layout.west() + window.x * layout.cellWidth(),
                layout.top() - first * layout.cellHeight(), layout.cellWidth(), Math.abs(layout.cellHeight()),
                crs);
    }
}
