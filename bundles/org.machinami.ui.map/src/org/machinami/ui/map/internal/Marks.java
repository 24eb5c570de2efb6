package org.machinami.ui.map.internal;

import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.map.Viewport;
import org.machinami.traffic.motion.Pose;

/** Draws what changes often: the agents, the selection, and the sketch of an editing tool. */
record Marks(GC gc, Viewport view) {
    private static final int HANDLE = 5;

    void outline(Outline outline) {
        for (double[] ring : outline.rings()) {
            line(IntStream.rangeClosed(0, ring.length / 2)
                    .mapToObj(i -> new Point(ring[2 * i % ring.length], ring[2 * i % ring.length + 1])).toList());
        }
    }

    /** To scale, or as dots where they would be too small. */
    void agents(List<Pose> poses) {
        Color person = new Color(0, 105, 60);
        Color car = new Color(225, 30, 20);
        double metre = 1 / view.metresPerPixel();
        for (Pose pose : poses) {
            double left = view.left(pose.frame().x());
            double top = view.top(pose.frame().y());
            boolean byCar = pose.trip().byCar();
            if (left > 0 && left < view.width() && top > 0 && top < view.height()) {
                gc.setBackground(byCar ? car : person);
                int size = (int) Math.max(byCar || metre > 1 ? 4 : 2, 0.5 * metre);
                if (byCar && metre > 1.5) {
                    gc.fillPolygon(corners(pose));
                } else {
                    gc.fillRectangle((int) left - size / 2, (int) top - size / 2, size, size);
                }
            }
        }
    }

    private int[] corners(Pose pose) {
        double u = pose.trip().vehicle().length() / 2;
        double v = pose.trip().vehicle().width() / 2;
        return pixels(List.of(pose.frame().point(u, v), pose.frame().point(-u, v), pose.frame().point(-u, -v),
                pose.frame().point(u, -v)));
    }

    private int[] pixels(List<Point> places) {
        return places.stream()
                .flatMapToInt(
                        at -> IntStream.of((int) Math.round(view.left(at.x())), (int) Math.round(view.top(at.y()))))
                .toArray();
    }

    /** A single place is drawn as a handle. */
    void line(List<Point> places) {
        int[] pixels = pixels(places);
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
