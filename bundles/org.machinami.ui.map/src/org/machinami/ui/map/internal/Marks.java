package org.machinami.ui.map.internal;

import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.map.Viewport;

/** Draws what changes with the pointer: the selection, and the sketch of an editing tool. */
record Marks(GC gc, Viewport view) {
    private static final int HANDLE = 5;

    void outline(Outline outline) {
        for (double[] ring : outline.rings()) {
            line(IntStream.rangeClosed(0, ring.length / 2)
                    .mapToObj(i -> new Point(ring[2 * i % ring.length], ring[2 * i % ring.length + 1])).toList());
        }
    }

    /** A single place is drawn as a handle. */
    void line(List<Point> places) {
        int[] pixels = places.stream().flatMapToInt(at -> IntStream.of((int) Math.round(view.left(at.x())),
                (int) Math.round(view.top(at.y())))).toArray();
        gc.setAntialias(SWT.ON);
        gc.setLineJoin(SWT.JOIN_ROUND);
        for (int width : new int[] {5, 3}) {
            gc.setLineWidth(width);
            gc.setForeground(width == 3 ? new Color(13, 115, 255) : new Color(255, 255, 255));
            if (places.size() == 1) {
                gc.drawOval(pixels[0] - HANDLE, pixels[1] - HANDLE, 2 * HANDLE, 2 * HANDLE);
            } else {
                gc.drawPolyline(pixels);
            }
        }
    }
}
