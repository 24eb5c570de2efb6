package org.machinami.cli.internal;

import java.io.PrintWriter;
import java.util.Locale;

import org.machinami.core.Progress;

/** One line on the error stream that is redrawn in place and wiped at the end. Only a terminal gets it. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;

    private final PrintWriter err;
    /** Java cannot tell whether the error stream is a terminal, so the launcher does. */
    private final boolean visible = Boolean.getBoolean("machinami.terminal");
    private String shown = "";

    ProgressBar(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void report(String stage, double fraction) {
        if (visible) {
            int filled = (int) Math.round(WIDTH * Math.max(0, Math.min(1, fraction)));
            show(String.format(Locale.ROOT, "%-10s [%s%s]", stage, "#".repeat(filled), " ".repeat(WIDTH - filled)));
        }
    }

    private void show(String line) {
        if (!line.equals(shown)) {
            err.print("\r" + " ".repeat(shown.length()) + "\r" + line);
            err.flush();
            shown = line;
        }
    }

    @Override
    public void close() {
        show("");
    }
}
