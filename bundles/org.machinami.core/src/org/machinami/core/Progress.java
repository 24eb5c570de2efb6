package org.machinami.core;

import java.util.concurrent.CancellationException;

/** Follows a run. It cancels the run by throwing a {@link CancellationException}. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (stage, fraction) -> { };

    void report(String stage, double fraction);
}
