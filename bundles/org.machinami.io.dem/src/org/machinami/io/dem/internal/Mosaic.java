package org.machinami.io.dem.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.io.dem.internal.crs.ReferenceSystem;

/** Joins tiles that lie on one grid. Where they overlap, the first that has a height counts. */
final class Mosaic {
    /** In cells. */
    private static final double TOLERANCE = 0.1;
    private final Map<String, ElevationGrid> tiles = new LinkedHashMap<>();
    private final Location location;
    private long cells;
    private @Nullable ElevationGrid beside;

    Mosaic(Location location) {
        this.location = location;
    }

    void add(String name, ElevationGrid tile) {
        cells += tile.heights().length;
        Raster.requireRoom(cells, 1, location);
        if (tile.heights().length > 0) {
            tiles.put(name, tile);
        } else {
            beside = tile;
        }
    }

    ElevationGrid join() {
        ElevationGrid first = tiles.isEmpty() ? beside : tiles.values().iterator().next();
        if (first == null) {
            throw new InputException("unknown-format", location,
                    "it holds no elevation file that can be read; name one that does");
        }
        if (tiles.size() < 2) {
            return first;
        }
        if (Longitudes.areUsedBy(first.crs())) {
            tiles.replaceAll((name, tile) -> near(tile, first));
        }
        double west = tiles.values().stream().mapToDouble(ElevationGrid::west).min().orElseThrow();
        double north = tiles.values().stream().mapToDouble(ElevationGrid::north).max().orElseThrow();
        double width = tiles.values().stream().mapToDouble(ElevationGrid::cellWidth).average().orElseThrow();
        double height = tiles.values().stream().mapToDouble(ElevationGrid::cellHeight).average().orElseThrow();
        tiles.forEach((name, tile) -> requireFit(name, tile, first));
        double columns = Math.rint(tiles.values().stream()
                .mapToDouble(tile -> (tile.west() - west) / width + tile.columns()).max().orElseThrow());
        double rows = Math.rint(tiles.values().stream()
                .mapToDouble(tile -> (north - tile.north()) / height + tile.rows()).max().orElseThrow());
        Raster.requireRoom(columns, rows, location);
        float[] heights = new float[(int) (columns * rows)];
        Arrays.fill(heights, Float.NaN);
        for (ElevationGrid tile : tiles.values()) {
            int corner = (int) (Math.rint((north - tile.north()) / height) * columns
                    + Math.rint((tile.west() - west) / width));
            for (int i = 0; i < tile.heights().length; i++) {
                int cell = corner + i / tile.columns() * (int) columns + i % tile.columns();
                heights[cell] = Float.isNaN(heights[cell]) ? tile.heights()[i] : heights[cell];
            }
        }
        ElevationGrid.Crs crs = first.crs();
        return new ElevationGrid((int) columns, (int) rows, heights, west, north, width, height,
                crs == null ? null : Longitudes.reaching(crs, west, west + columns * width));
    }

    /** A tile from beyond the antimeridian, with longitudes that go on from the first tile's. */
    private static ElevationGrid near(ElevationGrid tile, ElevationGrid first) {
        double turns = Math.rint((first.west() - tile.west()) / Longitudes.TURN);
        return new ElevationGrid(tile.columns(), tile.rows(), tile.heights(), tile.west() + turns * Longitudes.TURN,
                tile.north(), tile.cellWidth(), tile.cellHeight(), tile.crs());
    }

    /** What tiles of one system share, though each has the datum shift of its own place. */
    private static String systemOf(ElevationGrid tile) {
        ElevationGrid.Crs crs = tile.crs();
        if (crs == null) {
            return "";
        }
        return crs.name().startsWith(ReferenceSystem.CUSTOM)
                ? crs.definition().replaceAll(" \\+(towgs84|lon_wrap)=\\S+", "") : crs.name();
    }

    /** How a tile differs from the first; empty if it lies on the same grid. */
    private static Optional<String> misfit(ElevationGrid tile, ElevationGrid first) {
        if (!systemOf(tile).equals(systemOf(first))) {
            return Optional.of("has another coordinate system");
        }
        if (Math.abs(tile.cellWidth() / first.cellWidth() - 1) * tile.columns() > TOLERANCE
                || Math.abs(tile.cellHeight() / first.cellHeight() - 1) * tile.rows() > TOLERANCE) {
            return Optional.of("has cells of another size");
        }
        double across = Math.IEEEremainder((tile.west() - first.west()) / first.cellWidth(), 1);
        double down = Math.IEEEremainder((tile.north() - first.north()) / first.cellHeight(), 1);
        boolean isAligned = Math.abs(across) <= TOLERANCE && Math.abs(down) <= TOLERANCE;
        return isAligned ? Optional.empty() : Optional.of("has its cells in other places");
    }

    private void requireFit(String name, ElevationGrid tile, ElevationGrid first) {
        misfit(tile, first).ifPresent(fault -> {
            throw new InputException("dem-ambiguous", location,
                    name + " " + fault + " than " + tiles.keySet().iterator().next()
                            + "; keep tiles of one kind together, or join them with gdalwarp");
        });
    }
}
