package org.machinami.map.internal.sheet;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

import org.machinami.map.internal.Layer.Key;
import org.machinami.map.internal.Palette;
import org.machinami.map.internal.Typeface;

/** Keys set in lines. Each group starts a line. */
public final class MapLegend {
    private static final double LINE = 21;
    private static final double TEXT = 11.5;
    private static final double GAP = 7;
    private static final double BETWEEN = 20;

    private final List<Placed> placed = new ArrayList<>();
    private final double height;

    private record Placed(Key key, double x, double y) {
    }

    MapLegend(List<List<Key>> groups, double width) {
        int lines = 0;
        for (List<Key> group : groups) {
            double x = Double.POSITIVE_INFINITY;
            for (Key key : group) {
                double needed = key.width() + GAP + Typeface.REGULAR.width(key.label(), TEXT);
                if (x + needed > width) {
                    x = 0;
                    lines++;
                }
                placed.add(new Placed(key, x, (lines - 0.5) * LINE));
                x += needed + BETWEEN;
            }
        }
        height = lines * LINE;
    }

    /** On a pale band across the top of a map, if there are any keys. */
    public static void overlay(Graphics2D graphics, List<List<Key>> groups, double width) {
        MapLegend legend = new MapLegend(groups, width - 2 * GAP);
        graphics.setColor(new Color(0xE0000000 | Palette.PAPER.getRGB() & 0xFFFFFF, true));
        graphics.fill(new Rectangle2D.Double(0, 0, width, legend.height));
        legend.draw(graphics, GAP, 0);
    }

    double height() {
        return height;
    }

    void draw(Graphics2D graphics, double left, double top) {
        for (Placed entry : placed) {
            Graphics2D local = (Graphics2D) graphics.create();
            local.translate(left + entry.x, top + entry.y);
            entry.key.sample().accept(local);
            local.setColor(Palette.INK);
            local.fill(Typeface.REGULAR.outline(entry.key.label(), TEXT, entry.key.width() + GAP, 0.35 * TEXT, 0));
            local.dispose();
        }
    }
}
