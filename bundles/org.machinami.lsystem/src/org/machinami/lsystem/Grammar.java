package org.machinami.lsystem;

/** A compiled L-system. It is immutable, and any number of derivations may run from it at once. */
public interface Grammar {
    String name();

    /** Starts a derivation that keeps its whole word, turns and brackets included, and senses nothing. */
    Derivation derive(long seed);

    /**
     * Starts a derivation that hands each successor to the environment as it is made, beginning with the axiom. Its
     * word holds only the modules that can still change.
     *
     * @throws RuleException if a formula uses a sensor that the environment lacks
     */
    Derivation derive(Environment environment, long seed);
}
