package org.machinami.lsystem;

/**
 * The world that a derivation grows in: it interprets successors, as a turtle does, and answers sensors. It knows each
 * module by a handle of its own choosing.
 */
public interface Environment extends Senses {
    /** In place of a handle: the module will never be rewritten. */
    int GONE = -1;

    /**
     * Moves the sensors to a module that is about to be considered.
     *
     * @return false to drop the module from the word
     */
    boolean focus(int handle);

    /** A rule replaces the module in focus; the calls that follow spell its successor. */
    void begin(Rule rule);

    /** @return the new module's handle, or {@link #GONE} */
    int place(Symbol symbol, Properties properties);

    /** @param angle radians, counter-clockwise */
    void turn(double angle);

    void openBranch();

    void closeBranch();

    /** The symbols up to {@link #closeOverlay} are children, laid over the module that was placed last. */
    void openOverlay();

    void closeOverlay();
}
