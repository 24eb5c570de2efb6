package org.machinami.lsystem;

/** Things around the current place that a formula can run over, as in {@code max(b.area for b in neighbours)}. */
@FunctionalInterface
public interface Group {
    /**
     * @param arguments finite, in base units; the array is reused
     * @return numbers that stand for the items, in an order that is the same in every run; it is not changed
     */
    int[] select(double[] arguments);
}
