package org.machinami.cli.internal;

import java.time.Duration;

/** What the whole process has used, the compiler and the garbage collector included. */
final class CpuTime {
    private CpuTime() {
    }

    static double seconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9;
    }
}
