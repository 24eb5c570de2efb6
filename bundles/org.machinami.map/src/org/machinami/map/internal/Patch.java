package org.machinami.map.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiConsumer;

import org.machinami.map.Viewport;

/** A polygon of one colour, in the city's metres. */
record Patch(Path2D shape, Rectangle2D bounds, Color colour) {
    /** @param rings x and y in turn */
    static Patch of(double[][] rings, Color colour) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD, rings[0].length / 2 + 1);
        for (double[] ring : rings) {
            path.moveTo(ring[0], ring[1]);
            for (int i = 2; i < ring.length; i += 2) {
                path.lineTo(ring[i], ring[i + 1]);
            }
            path.closePath();
        }
        return new Patch(path, path.getBounds2D(), colour);
    }

    /** Those that are in view, with graphics that measure in metres. */
    static void paint(Canvas canvas, List<Patch> patches, BiConsumer<Graphics2D, Shape> painter) {
        Viewport viewport = canvas.viewport();
        Graphics2D graphics = canvas.graphics();
        graphics.translate(viewport.left(0), viewport.top(0));
        graphics.scale(1 / viewport.metresPerPixel(), -1 / viewport.metresPerPixel());
        Rectangle2D shown = new Rectangle2D.Double(viewport.x(0), viewport.y(viewport.height()),
                viewport.width() * viewport.metresPerPixel(), viewport.height() * viewport.metresPerPixel());
        for (Patch patch : patches) {
            if (shown.intersects(patch.bounds())) {
                canvas.checkCancelled();
                graphics.setColor(patch.colour());
                painter.accept(graphics, patch.shape());
            }
        }
        graphics.dispose();
    }
}
