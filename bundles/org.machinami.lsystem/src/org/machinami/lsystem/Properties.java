package org.machinami.lsystem;

/** The formulas in a symbol's declaration, for the module that is being placed. */
@FunctionalInterface
public interface Properties {
    /** Evaluates a property with the module's arguments and the sensors as they are now. */
    double get(String name, double otherwise);
}
