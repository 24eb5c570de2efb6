package org.machinami.roads.internal;

import org.machinami.geometry.graph.PlanarGraph;

/**
 * Where the turtle stands.
 *
 * @param behind the node that it came from
 * @param last the way that brought it here, and {@code beforeLast} the one before that, within one successor
 */
record TurtleState(int node, int behind, double heading, State state, Leg last, Leg beforeLast) {
    /** The cosine of 35 degrees. */
    private static final double FACING = 0.82;

    /** Whether the turtle can lay more: after it has met a road only a tip goes on, and after a failure nothing. */
    enum State {
        FREE, MET, STUCK
    }

    /** The way from the start of a road symbol to its end. */
    record Leg(double length, double heading) {
        static final Leg NONE = new Leg(0, 0);
    }

    static TurtleState at(int node) {
        return new TurtleState(node, PlanarGraph.NONE, 0, State.FREE, Leg.NONE, Leg.NONE);
    }

    TurtleState with(double newHeading, State newState) {
        return new TurtleState(node, behind, Math.IEEEremainder(newHeading, 2 * Math.PI), newState, last, beforeLast);
    }

    TurtleState movedTo(int newNode, int newBehind, double newHeading, State newState) {
        return new TurtleState(newNode, newBehind, 0, newState, last, beforeLast).with(newHeading, newState);
    }

    TurtleState after(Leg leg, Leg before) {
        return new TurtleState(node, behind, heading, state, leg, before);
    }

    /** The length of the leg that a new one would face across a U; 0 if the way is no U. */
    double opposite() {
        return StrictMath.cos(heading - beforeLast.heading()) < -FACING ? beforeLast.length() : 0;
    }
}
