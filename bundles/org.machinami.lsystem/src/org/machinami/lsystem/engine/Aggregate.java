package org.machinami.lsystem.engine;

/** How a fold combines its values. Over no values, each gives 0, except that "all" holds. */
public enum Aggregate {
    MIN, MAX, SUM, MEAN, COUNT, ANY, ALL;

    double combine(double sofar, double value) {
        return switch (this) {
            case MIN, ALL -> Math.min(sofar, value);
            case MAX, ANY -> Math.max(sofar, value);
            case SUM, MEAN, COUNT -> sofar + value;
        };
    }

    /** Whether no further value can change the result. */
    boolean isSettled(double sofar) {
        return this == ANY && sofar != 0 || this == ALL && sofar == 0;
    }
}
