package org.machinami.lsystem;

/** The formulas in a symbol's declaration, for the module that is being placed. */
public interface Properties {
    /** Evaluates a property with the module's arguments and the sensors as they are now. */
    double get(String name, double otherwise);

    /** Call it after moving the sensors while one module is placed, so that named formulas are worked out anew. */
    void sensorsMoved();
}
