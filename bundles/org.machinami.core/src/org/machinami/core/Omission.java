package org.machinami.core;

import java.nio.file.Path;

/**
 * Features of an input file that the city lacks, all for one cause. The user is warned, and the report lists it.
 *
 * @param features what they are, such as {@code roads}
 * @param cause such as {@code off-terrain}; unlike the message, it never changes
 * @param metres the length that is lost; 0 if it is not known, or they are no lines
 * @param message how many are left out, why, and what to do
 */
public record Omission(Path file, String features, String cause, int count, double metres, String message) {
    /** The code of the warning. */
    public String code() {
        return features + "-left-out";
    }
}
