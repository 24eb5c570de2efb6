package org.machinami.scene;

/** How much of a building is modelled. */
public enum Detail {
    /** Masses and roofs. */
    MASSING,
    /** Also parapets, doors, fittings, and windows as flat panes. */
    FACADES,
    /** Also frames, mullions, bay windows and balconies. */
    FULL
}
