package org.machinami.lsystem;

/** A compiled cellular automaton. It is immutable, and any number of runs may use it at once. */
public interface Automaton {
    /** Its formulas, bound to the senses of one run, for one thread. */
    interface Transition {
        /** Call it whenever the senses have moved to another cell or year; the seed decides that cell's draws. */
        void moveTo(long seed);

        /** The first value of one of the cell's states. */
        double born(String state, double otherwise);

        /** The value of a state a year on. */
        double yearly(String state, double otherwise);

        /** Whether a formula has drawn a random number since the last move. */
        boolean hasDrawn();
    }

    String name();

    /** @throws RuleException if a formula uses a sensor that the senses lack */
    Transition bind(Senses senses);
}
