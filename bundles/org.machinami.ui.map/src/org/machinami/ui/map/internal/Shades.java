package org.machinami.ui.map.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

import org.machinami.map.Viewport;
import org.machinami.ui.traffic.Shading;

/** Draws flows as the widths of roads, and figures of lots as their colours. */
final class Shades {
    private static final float WIDEST = 9;
    private static final Color FLOW = new Color(0x6A2FB0);
    private static final Color MORE = new Color(0xD7301F);
    private static final Color FEWER = new Color(0x2166AC);
    private static final Color VEIL = new Color(0x60FFFFFF, true);

    private Shades() {
    }

    static void paint(Graphics2D graphics, Viewport view, LayerContext map, Shading shading) {
        graphics.setColor(VEIL);
        graphics.fillRect(0, 0, view.width(), view.height());
        DoubleSummaryStatistics range = shading.lots().values().stream().mapToDouble(Double::doubleValue)
                .summaryStatistics();
        shading.lots().forEach((lot, value) -> {
            double[] ring = lot.getOutline()[0];
            Path2D path = new Path2D.Double();
            path.moveTo(view.left(ring[0]), view.top(ring[1]));
            IntStream.range(1, ring.length / 2)
                    .forEach(i -> path.lineTo(view.left(ring[2 * i]), view.top(ring[2 * i + 1])));
            float share = (float) StrictMath
                    .pow((value - range.getMin() + 1e-9) / (range.getMax() - range.getMin() + 1e-9), 3);
            graphics.setColor(Color.getHSBColor(0.15f * (1 - share), 0.35f + 0.65f * share, 1 - 0.35f * share * share));
            graphics.fill(path);
        });
        double most = shading.links().values().stream().mapToDouble(Math::abs).max().orElse(1);
        shading.links().forEach((link, value) -> {
            Color change = value > 0 ? MORE : FEWER;
            Color colour = shading.isChange() ? change : FLOW;
            // Close up they are fainter, so that the agents on them show.
            graphics.setColor(new Color(colour.getRed(), colour.getGreen(), colour.getBlue(),
                    shading.isChange() || view.metresPerPixel() > 1 ? 190 : 110));
            graphics.setStroke(new BasicStroke((float) Math.max(0.3, WIDEST * Math.abs(value) / most),
                    BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            graphics.draw(map.line(link));
        });
    }
}
