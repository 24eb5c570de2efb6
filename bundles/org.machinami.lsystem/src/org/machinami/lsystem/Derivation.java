package org.machinami.lsystem;

/** One run of a grammar, for one thread. */
public interface Derivation {
    /**
     * Rewrites every module once, in the order of the word.
     *
     * @return false if no rule could fire, and none ever will unless the environment changes
     * @throws RuleException if a formula has no value, or the word outgrows its limit
     */
    boolean step();

    /** How many modules the word holds. */
    int size();

    /** The word as it would be written in a rule, such as {@code A [ + F(2) ]}. */
    String word();
}
