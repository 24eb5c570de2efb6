package org.machinami.ui.experiments;

import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.machinami.experiments.Curve;

/** Draws the cumulative curves of one figure. */
@NonNullByDefault({})
final class CurveChart {
    private final Canvas canvas;
    private List<Curve> curves = List.of();

    CurveChart(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_WHITE));
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
    }

    static Color colour(Curve curve) {
        return new Color(curve.colour() >> 16, curve.colour() >> 8 & 0xFF, curve.colour() & 0xFF);
    }

    void show(List<Curve> shown) {
        curves = shown;
        canvas.redraw();
    }

    private void paint(GC graphics) {
        Point label = graphics.textExtent("100 % ");
        Rectangle plot = new Rectangle(label.x + 4, label.y, canvas.getSize().x - 2 * label.x,
                canvas.getSize().y - 5 * label.y / 2);
        double[] ticks = Curve.ticks(curves);
        graphics.setAntialias(SWT.ON);
        for (int i = 0; !curves.isEmpty() && i < ticks.length + 3; i++) {
            boolean isLevel = i >= ticks.length;
            int x = isLevel ? plot.x : plot.x + plot.width * i / (ticks.length - 1);
            int y = plot.y + plot.height - (isLevel ? plot.height * (i - ticks.length) / 2 : 0);
            graphics.setForeground(new Color(0xDD, 0xDD, 0xDD));
            graphics.drawLine(x, y, isLevel ? x + plot.width : x, isLevel ? y : plot.y);
            graphics.setForeground(new Color(0x26, 0x29, 0x2E));
            String text = isLevel ? 50 * (i - ticks.length) + " % " : Curve.show(ticks[i]);
            int width = graphics.textExtent(text).x;
            if (isLevel || i % (1 + ticks.length * label.x / Math.max(1, plot.width)) == 0) {
                graphics.drawText(text, x - (isLevel ? width : width / 2), y + (isLevel ? -label.y / 2 : 4), true);
            }
        }
        graphics.setLineWidth(2);
        for (Curve curve : curves) {
            double[] steps = curve.steps(ticks);
            graphics.setForeground(colour(curve));
            graphics.drawPolyline(IntStream.range(0, steps.length)
                    .map(i -> (int) Math
                            .round(i % 2 == 0 ? plot.x + plot.width * steps[i] : plot.y + plot.height * (1 - steps[i])))
                    .toArray());
        }
    }
}
