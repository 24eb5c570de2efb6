package org.machinami.buildings.internal;

import java.util.SplittableRandom;

import org.machinami.model.Gene;
import org.machinami.model.city.BlockPlan;
import org.machinami.model.city.Use;

/** What is asked of one building: its block's genes, with each spread drawn. */
record Programme(Use use, double footprint, double height, double setback, double coverage) {
    static Programme of(BlockPlan plan) {
        return new Programme(plan.getUse(), Gene.FOOTPRINT.of(plan), Gene.HEIGHT.of(plan), Gene.SETBACK.of(plan),
                Gene.COVERAGE.of(plan));
    }

    /** The footprint's spread is in the size of the lot, so a larger lot than planned gets a larger building. */
    static Programme draw(BlockPlan plan, double lotArea, SplittableRandom random) {
        double coverage = Math.min(1, Gene.COVERAGE.of(plan));
        return new Programme(plan.getUse(), Math.min(lotArea * coverage,
                Gene.FOOTPRINT.of(plan) * (1 + 2 * Gene.FOOTPRINT_SPREAD.of(plan))),
                Draw.around(random, Gene.HEIGHT.of(plan), Gene.HEIGHT_SPREAD.of(plan)),
                Draw.around(random, Gene.SETBACK.of(plan), Gene.SETBACK_SPREAD.of(plan)), coverage);
    }

    Programme atLeast(double least) {
        return new Programme(use, footprint, Math.max(height, least), setback, coverage);
    }
}
