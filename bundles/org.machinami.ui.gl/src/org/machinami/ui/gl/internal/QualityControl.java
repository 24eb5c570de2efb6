package org.machinami.ui.gl.internal;

import org.machinami.ui.gl.internal.render.Quality;

/** Chooses the best quality that keeps a moving picture fluent, from the time that the last frames took. */
final class QualityControl {
    /** Milliseconds: a frame that is slower lowers the quality, and a run of quicker ones raises it. */
    static final double SLOW = 58;
    static final double QUICK = 28;
    static final int RUN = 8;

    private static final int LONGEST_RUN = 128;

    private int level;
    private int quick;
    private int patience = RUN;
    private boolean justRaised;

    /** @param software whether the driver has no graphics card behind it */
    QualityControl(boolean software) {
        level = software ? Quality.LADDER.size() / 2 : 0;
    }

    Quality quality() {
        return Quality.LADDER.get(level);
    }

    void record(double millis) {
        if (millis > SLOW) {
            // A rise that fails is not tried again so soon.
            patience = justRaised ? Math.min(LONGEST_RUN, 2 * patience) : patience;
            level = Math.min(Quality.LADDER.size() - 1, level + (millis > 3 * SLOW && !justRaised ? 2 : 1));
        }
        quick = millis < QUICK ? quick + 1 : 0;
        justRaised = quick >= patience && level > 0;
        if (justRaised) {
            level--;
            quick = 0;
        }
    }
}
