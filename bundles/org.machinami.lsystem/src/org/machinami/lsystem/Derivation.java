package org.machinami.lsystem;

import java.util.function.Predicate;

/** One run of a grammar, for one thread. */
public interface Derivation {
    /**
     * Rewrites every module once, in the order of the word.
     *
     * @return false if no rule could fire, and none ever will unless the environment changes
     * @throws RuleException if a formula has no value, or the word outgrows its limit
     */
    boolean step();

    /** Adds the first letter without parameters that a test accepts to the word, as if the axiom ended with it. */
    void append(Predicate<Symbol> wanted);

    /** How many modules the word holds. */
    int size();

    /** The word as it would be written in a rule, such as {@code A [ + F(2) ]}. */
    String word();
}
