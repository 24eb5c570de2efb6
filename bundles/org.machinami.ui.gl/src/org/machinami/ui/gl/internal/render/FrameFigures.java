package org.machinami.ui.gl.internal.render;

/** What a frame has drawn, and the time that took. */
public final class FrameFigures {
    private long triangles;
    private int calls;
    private long nanos;
    private boolean first;

    void add(long count) {
        triangles += count;
        calls++;
    }

    void spend(long time) {
        nanos += time;
    }

    public long triangles() {
        return triangles;
    }

    public int calls() {
        return calls;
    }

    public double millis() {
        return nanos / 1e6;
    }

    void markFirst() {
        first = true;
    }

    /** Whether it was the first to use a shader, which then had to be compiled. */
    public boolean isFirst() {
        return first;
    }
}
