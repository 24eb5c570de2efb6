package org.machinami.ui.shared;

import java.util.Map;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Colours and what they mean, in rows as wide as a view. It takes no room while it is empty. */
public final class Legend extends Canvas {
    private static final int GAP = 6;

    private Map<String, Integer> entries = Map.of();

    /** @param parent has a grid layout */
    public Legend(Composite parent) {
        super(parent, SWT.NONE);
        addListener(SWT.Paint, event -> paint(event.gc, 0, getSize().x));
        show(Map.of());
    }

    /** @param colours 0xRRGGBB by meaning, in order */
    public void show(Map<String, Integer> colours) {
        entries = colours;
        setVisible(!colours.isEmpty());
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).exclude(colours.isEmpty()).applyTo(this);
        getParent().layout(true);
        redraw();
    }

    public Map<String, Integer> entries() {
        return entries;
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        GC gc = new GC(this);
        gc.setClipping(0, 0, 0, 0);
        int needed = paint(gc, 0, getParent().getClientArea().width);
        gc.dispose();
        return new Point(Math.max(1, width), needed);
    }

    /** @return the height that it took */
    public int paint(GC gc, int top, int width) {
        int line = gc.getFontMetrics().getHeight();
        int x = GAP;
        int y = GAP / 2;
        for (Map.Entry<String, Integer> entry : entries.entrySet()) {
            int length = line + gc.textExtent(entry.getKey()).x + 2 * GAP;
            if (x > GAP && x + length > width) {
                x = GAP;
                y += line;
            }
            int colour = entry.getValue();
            gc.setBackground(new Color(colour >> 16 & 0xFF, colour >> 8 & 0xFF, colour & 0xFF));
            gc.fillRectangle(x, top + y + line / 6, 2 * line / 3, 2 * line / 3);
            gc.drawText(entry.getKey(), x + line, top + y, true);
            x += length;
        }
        return entries.isEmpty() ? 0 : y + line + GAP / 2;
    }
}
