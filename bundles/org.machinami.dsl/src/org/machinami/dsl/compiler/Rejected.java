package org.machinami.dsl.compiler;

/** Abandons the declaration that is being checked. Its fault is on record, so nothing that uses it is blamed too. */
final class Rejected extends RuntimeException {
    Rejected() {
        super(null, null, false, false);
    }

    /** Runs a check, and tells whether it passed. */
    static boolean attempt(Runnable check) {
        try {
            check.run();
            return true;
        } catch (Rejected e) {
            return false;
        }
    }
}
