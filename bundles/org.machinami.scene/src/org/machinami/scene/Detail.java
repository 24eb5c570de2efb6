package org.machinami.scene;

/** How much of a building is modelled. */
public enum Detail {
    /** Walls and tops alone, for what is far away in a view that is moving. */
    SKETCH,
    /** Masses and roofs. */
    MASSING,
    /** Also parapets, doors, fittings, and windows as flat panes. */
    FACADES,
    /** Also frames, mullions, bay windows and balconies. */
    FULL
}
