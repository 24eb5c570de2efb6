package org.machinami.ui.gl.internal.render;

import java.util.ArrayDeque;
import java.util.Deque;

import org.lwjgl.opengl.GL11;

/** The steps that draw one picture. They can be taken a few at a time, so that a slow driver leaves the UI alive. */
public final class Drawing {
    private final Deque<Runnable> steps = new ArrayDeque<>();
    private final FrameFigures tally = new FrameFigures();

    public void add(Runnable step) {
        steps.add(step);
    }

    public FrameFigures tally() {
        return tally;
    }

    /** Goes on for about so many milliseconds, and tells whether the picture is finished. */
    public boolean advance(double millis) {
        long start = System.nanoTime();
        long waited = tally.triangles();
        for (int count = 1; !steps.isEmpty() && System.nanoTime() - start < millis * 1e6; count++) {
            steps.remove().run();
            // A driver puts work off, and would otherwise do it all in the last step.
            if (millis < Double.POSITIVE_INFINITY && (count % 16 == 0 || tally.triangles() - waited > 40_000)) {
                GL11.glFinish();
                waited = tally.triangles();
            }
        }
        GL11.glFinish();
        tally.spend(System.nanoTime() - start);
        return steps.isEmpty();
    }

    public void finish() {
        advance(Double.POSITIVE_INFINITY);
    }
}
