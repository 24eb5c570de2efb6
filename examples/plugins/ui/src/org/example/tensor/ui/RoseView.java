package org.example.tensor.ui;

import java.util.Arrays;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.ui.CityViews;

/** How much street runs in each direction. A grid is a cross, and rings are a disc. */
@NonNullByDefault({})
public final class RoseView extends ViewPart {
    private static final int BINS = 36;

    private Canvas canvas;

    @Override
    public void createPartControl(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.addListener(SWT.Paint, event -> CityViews.city().ifPresent(city -> paint(event.gc, metres(city))));
        CityViews.watch(canvas, canvas::redraw);
    }

    private static double[] metres(City city) {
        double[] metres = new double[BINS / 2];
        for (Link link : History.standing(city.getLinks(), CityViews.year())) {
            Segment line = new Segment(new Point(link.getFrom().getX(), link.getFrom().getY()),
                    new Point(link.getTo().getX(), link.getTo().getY()));
            metres[Math.floorMod(Math.round(line.heading() / Math.PI * metres.length), metres.length)] += line.length();
        }
        return metres;
    }

    private void paint(GC gc, double[] metres) {
        double most = Math.max(1, Arrays.stream(metres).max().orElse(0));
        int x = canvas.getSize().x / 2;
        int y = canvas.getSize().y / 2;
        gc.setBackground(new Color(79, 134, 179));
        for (int bin = 0; bin < BINS; bin++) {
            // The area of a wedge shows its share.
            int radius = (int) (0.95 * Math.min(x, y) * Math.sqrt(metres[bin % metres.length] / most));
            gc.fillArc(x - radius, y - radius, 2 * radius, 2 * radius, bin * 360 / BINS - 4, 9);
        }
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }
}
