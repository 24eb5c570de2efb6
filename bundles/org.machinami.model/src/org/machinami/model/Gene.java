package org.machinami.model;

import org.machinami.model.city.BlockPlan;

/** The seven figures that a block's buildings follow, in the order that {@link BlockPlan#getGenes()} holds them. */
public enum Gene {
    /** Square metres. Each spread is a standard deviation over its mean. */
    FOOTPRINT("footprint"), FOOTPRINT_SPREAD("footprintSpread"),
    /** Metres. */
    HEIGHT("height"), HEIGHT_SPREAD("heightSpread"),
    /** Metres between a wall and the street. */
    SETBACK("setback"), SETBACK_SPREAD("setbackSpread"),
    /** The share of a lot that may be built on. */
    COVERAGE("coverage");

    private final String label;

    Gene(String label) {
        this.label = label;
    }

    /** Its name in the language and in exports. */
    public String label() {
        return label;
    }

    public double of(BlockPlan plan) {
        return plan.getGenes()[ordinal()];
    }
}
