package org.machinami.lsystem;

/** A production, or the axiom, as far as the environment needs to know it. */
public record Rule(String name, SourcePosition position) {
}
