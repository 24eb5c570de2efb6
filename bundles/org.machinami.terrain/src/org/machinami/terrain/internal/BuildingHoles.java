package org.machinami.terrain.internal;

import org.machinami.core.io.ElevationGrid;

/**
 * Tells the holes that are left where buildings have been taken out of a laser survey. Such a hole is small, and the
 * ground beside it does not rise as the banks of a pond or a stream do.
 */
record BuildingHoles(ElevationGrid source, double cellSide) {
    /** Metres. A coarser survey shows no single building. */
    private static final double COARSEST = 10;
    /** Metres from end to end of the largest building. */
    private static final double LONGEST = 250;
    /** Metres from the rim at which a bank is looked for, and how much higher it lies. */
    private static final double BANK_DISTANCE = 3;
    private static final double BANK_HEIGHT = 0.3;
    /** The share of a rim that rises, if it is a bank. On a hillside, half of any rim does. */
    private static final double BANK_SHARE = 0.7;

    boolean includes(int[] patch) {
        return cellSide <= COARSEST && neighbours().span(patch) * cellSide <= LONGEST && !liesInHollow(patch);
    }

    private Neighbours neighbours() {
        return new Neighbours(source.columns(), source.rows());
    }

    private boolean liesInHollow(int[] patch) {
        Neighbours neighbours = neighbours();
        float[] heights = source.heights();
        int steps = (int) Math.ceil(BANK_DISTANCE / cellSide);
        int measured = 0;
        int rising = 0;
        for (int cell : patch) {
            for (int direction = 0; direction < Neighbours.DIRECTIONS; direction += 2) {
                int rim = neighbours.of(cell, direction);
                if (rim < 0 || Float.isNaN(heights[rim])) {
                    continue;
                }
                int bank = rim;
                for (int step = 0; step < steps && bank >= 0; step++) {
                    bank = neighbours.of(bank, direction);
                }
                if (bank >= 0 && !Float.isNaN(heights[bank])) {
                    measured++;
                    rising += heights[bank] - heights[rim] > BANK_HEIGHT ? 1 : 0;
                }
            }
        }
        return rising > BANK_SHARE * measured;
    }
}
