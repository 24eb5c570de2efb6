package org.machinami.map.internal.sheet;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.map.Viewport;
import org.machinami.map.internal.Palette;
import org.machinami.map.internal.Typeface;

/** Ticks of longitude and latitude outside the neatline. */
record Graticule(Projection projection, Viewport viewport) {
    /** In seconds of arc. */
    private static final int[] STEPS = {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 18_000, 36_000,
        108_000};
    /** In pixels. */
    private static final double MIN_SPACING = 125;
    private static final double PIECE = 20;
    private static final double TICK = 5;
    private static final double TEXT = 10;

    /** @param position in pixels along its side, from the left or the top */
    record Tick(double position, String label) {
    }

    /** Radians clockwise from the top of the map to true north, in its middle. */
    double north() {
        Point place = projection.toLonLat(viewport.centreX(), viewport.centreY());
        Point south = projection.fromLonLat(place.x(), place.y() - 1e-4);
        return south.isFinite() ? StrictMath.atan2(viewport.centreX() - south.x(), viewport.centreY() - south.y()) : 0;
    }

    /** With the origin at the map's upper left corner. */
    void draw(Graphics2D graphics) {
        graphics.setColor(Palette.PALE_INK);
        graphics.setStroke(new BasicStroke(0.8f));
        for (boolean longitude : List.of(true, false)) {
            for (boolean far : List.of(false, true)) {
                double across = longitude ? viewport.height() : viewport.width();
                double edge = far ? across : 0;
                double out = far ? 1 : -1;
                // The sides are drawn as the top and bottom are, turned so that they read upwards.
                AffineTransform turn = AffineTransform.getQuadrantRotateInstance(longitude ? 0 : -1);
                for (Tick tick : ticks(longitude, edge)) {
                    double x = longitude ? tick.position : -tick.position;
                    graphics.draw(turn.createTransformedShape(new Line2D.Double(x, edge, x, edge + out * TICK)));
                    double half = Typeface.REGULAR.width(tick.label, TEXT) / 2;
                    if (tick.position > half && tick.position < length(longitude) - half) {
                        graphics.fill(turn.createTransformedShape(Typeface.REGULAR.outline(tick.label, TEXT, x,
                                edge + out * (TICK + 7) + 3.5, 0.5)));
                    }
                }
            }
        }
    }

    /** @param edge the top of a side that has longitudes, or the left of one that has latitudes */
    List<Tick> ticks(boolean longitude, double edge) {
        double length = length(longitude);
        double middle = length(!longitude) / 2;
        double span = Math.abs(turned(seconds(longitude, length, middle) - seconds(longitude, 0, middle)));
        int step = Arrays.stream(STEPS).filter(each -> each >= span * MIN_SPACING / length).findFirst()
                .orElse(STEPS[STEPS.length - 1]);
        List<Tick> ticks = new ArrayList<>();
        for (double start = 0; start < length; start += PIECE) {
            double end = Math.min(length, start + PIECE);
            double from = seconds(longitude, start, edge);
            double to = from + turned(seconds(longitude, end, edge) - from);
            double value = Math.ceil(Math.min(from, to) / step) * step;
            if (value < Math.max(from, to)) {
                ticks.add(new Tick(start + (end - start) * (value - from) / (to - from),
                        label(Math.round(turned(value)), step, longitude ? "EW" : "NS")));
            }
        }
        return ticks;
    }

    private double length(boolean longitude) {
        return longitude ? viewport.width() : viewport.height();
    }

    private double seconds(boolean longitude, double along, double edge) {
        return 3600 * (longitude ? projection.toLonLat(viewport.x(along), viewport.y(edge)).x()
                : projection.toLonLat(viewport.x(edge), viewport.y(along)).y());
    }

    /** Within half a turn of 0, for maps across the 180th meridian. */
    private static double turned(double seconds) {
        return Math.IEEEremainder(seconds, 360 * 3600);
    }

    private static String label(long seconds, int step, String hemispheres) {
        long size = Math.abs(seconds);
        String withoutSeconds = step < 3600 ? "%d°%02d′" : "%d°";
        String pattern = step < 60 ? "%d°%02d′%02d″" : withoutSeconds;
        String angle = String.format(Locale.ROOT, pattern, size / 3600, size / 60 % 60, size % 60);
        char hemisphere = hemispheres.charAt(seconds > 0 ? 0 : 1);
        return size % (180 * 3600) == 0 ? angle : angle + " " + hemisphere;
    }
}
