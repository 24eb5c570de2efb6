package org.machinami.terrain.internal;

import java.util.BitSet;
import java.util.Locale;

import org.machinami.core.GenerationContext;
import org.machinami.core.InputException;
import org.machinami.core.Parameter;
import org.machinami.core.Unit;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Terrain;

/** The working cells of a terrain, in rows from south to north, with the local origin in their middle. */
record Grid(int columns, int rows, double cell) {
    static final Parameter<Double> CELL = Parameter.quantity("cell", Unit.METRE, 50, 1, 2000,
            "The side of a working cell.");

    private static final int MIN_SIDE = 4;
    /** Room for a whole SRTM tile in cells of 50 m. */
    private static final int MAX_CELLS = 6_250_000;

    /** @throws InputException if the cells are too many or too few */
    static Grid of(double columns, double rows, double cell, GenerationContext context) {
        String shape = String.format(Locale.ROOT, "the terrain would be %.0f x %.0f cells of %s", columns, rows,
                Unit.METRE.format(cell));
        if (!(columns >= MIN_SIDE && rows >= MIN_SIDE)) {
            throw new InputException("terrain-too-small", context.location(),
                    shape + ", and it needs " + MIN_SIDE + " each way; use a smaller cell or a larger area");
        }
        if (columns * rows > MAX_CELLS) {
            double enough = Math.ceil(cell * Math.sqrt(columns * rows / MAX_CELLS));
            throw new InputException("terrain-too-large", context.location(), shape + ", and the most is " + MAX_CELLS
                    + " in all; set cell to " + Unit.METRE.format(enough) + " or more, or set a smaller size");
        }
        return new Grid((int) columns, (int) rows, cell);
    }

    /** The square that is nearest in size. */
    static Grid square(double size, GenerationContext context) {
        double cell = context.get(CELL);
        return of(Math.round(size / cell), Math.round(size / cell), cell, context);
    }

    int count() {
        return columns * rows;
    }

    /** The x of a position counted in cells from the western edge. */
    double x(double column) {
        return (column - columns / 2.0) * cell;
    }

    double y(double row) {
        return (row - rows / 2.0) * cell;
    }

    Terrain terrain(float[] heights, BitSet water) {
        Terrain terrain = CityFactory.eINSTANCE.createTerrain();
        terrain.setColumns(columns);
        terrain.setRows(rows);
        terrain.setCellSize(cell);
        terrain.setWest(x(0));
        terrain.setSouth(y(0));
        terrain.setHeights(heights);
        terrain.setWater(water);
        return terrain;
    }
}
