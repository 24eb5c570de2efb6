package org.machinami.lsystem;

/** A compiled L-system. It is immutable, and any number of derivations may run from it at once. */
public interface Grammar {
    String name();
}
