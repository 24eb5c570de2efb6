package org.machinami.roads.internal;

import org.eclipse.jdt.annotation.Nullable;

/** A symbol that has been placed. It stands at the far end of its road, if it has one. */
final class RoadModule {
    private final TurtleState pose;
    private final @Nullable Span span;
    private final boolean isChild;
    private boolean isTip;
    private double field;
    private int branches;
    private boolean overlaid;
    private boolean takenBack;

    /** @param isChild whether it lies over another symbol's road, which it then cannot change */
    RoadModule(TurtleState pose, @Nullable Span span, boolean isChild) {
        this.pose = pose;
        this.span = span;
        this.isChild = isChild;
    }

    TurtleState pose() {
        return pose;
    }

    @Nullable Span span() {
        return span;
    }

    boolean isChild() {
        return isChild;
    }

    /** Gives it a symbol: its first, or one that takes it over. */
    void assign(boolean tip, double newField) {
        isTip = tip;
        field = newField;
    }

    boolean isTip() {
        return isTip;
    }

    double field() {
        return field;
    }

    /** The bits of the sides to which a rule has branched, whether or not a road came of it. */
    int branches() {
        return branches;
    }

    void branch(Side side) {
        branches |= side.bit();
    }

    boolean isOverlaid() {
        return overlaid;
    }

    void overlay() {
        overlaid = true;
    }

    boolean isTakenBack() {
        return takenBack;
    }

    void takeBack() {
        takenBack = true;
    }
}
