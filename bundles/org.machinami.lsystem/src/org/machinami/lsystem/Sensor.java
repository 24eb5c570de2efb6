package org.machinami.lsystem;

/** Answers a formula's question about the current place. True is 1 and false is 0. */
@FunctionalInterface
public interface Sensor {
    /** @param arguments finite, in base units; the array is reused */
    double read(double[] arguments);
}
