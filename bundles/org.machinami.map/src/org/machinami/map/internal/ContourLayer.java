package org.machinami.map.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.List;

import org.machinami.map.Viewport;

/**
 * Contours, every fifth of them heavier. They are not traced: a dot is inked by its distance from the nearest level,
 * which is the difference in height over the slope. So they are smooth at any zoom, and cost the same however many.
 */
final class ContourLayer implements Layer {
    static final int INDEX = 5;
    static final int COLOUR = 0x7D6040;

    /** In pixels, on steep land. */
    private static final double MIN_SPACING = 2.4;
    private static final double MAX_LEVELS = 80;
    private static final float WIDTH = 0.45f;
    private static final float INDEX_WIDTH = 0.7f;
    private static final float OPACITY = 0.27f;
    private static final float INDEX_OPACITY = 0.46f;
    /** In metres. Files in whole metres have terraces exactly on a level, which would be inked all over. */
    private static final float LIFT = 0.03f;

    private final Field heights;
    private final Relief relief;

    ContourLayer(Field heights, Relief relief) {
        this.heights = heights.blurred(1);
        this.relief = relief;
    }

    /** In metres. */
    double interval(Viewport viewport) {
        return RoundNumbers.above(Math.max(Math.max(0.9, relief.range() / MAX_LEVELS),
                MIN_SPACING * viewport.metresPerPixel() * relief.steep()));
    }

    @Override
    public void paint(Canvas canvas) {
        if (relief.isFlat()) {
            return;
        }
        Field surface = heights.generalised(canvas.viewport().metresPerPixel());
        float interval = (float) interval(canvas.viewport());
        canvas.inBands(surface, (from, to) -> {
            Scanner scanner = new Scanner(surface, canvas);
            float[][] rows = new float[2][canvas.width()];
            scanner.scan(from, rows[from % 2]);
            for (int row = from; row < to; row++) {
                scanner.scan(row + 1, rows[(row + 1) % 2]);
                paintRow(canvas, row, scanner, rows[row % 2], rows[(row + 1) % 2], interval);
            }
        });
    }

    private void paintRow(Canvas canvas, int row, Scanner scanner, float[] here, float[] next, float interval) {
        int[] dots = canvas.dots();
        int start = row * canvas.width();
        float ratio = (float) canvas.viewport().pixelRatio();
        float reach = INDEX_WIDTH * ratio / 2 + 0.5f;
        for (int x = scanner.from(); x < scanner.to(); x++) {
            float level = (float) Math.rint(here[x] / interval);
            float gap = Math.abs(here[x] + LIFT - level * interval);
            float gradient = scanner.gradient(here, next, x);
            // The shoreline stands for the level of the sea.
            if (gap < reach * gradient && level != 0) {
                boolean index = (int) level % INDEX == 0;
                float width = (index ? INDEX_WIDTH : WIDTH) * ratio;
                float cover = Math.min(width, Palette.unit(width / 2 + 0.5f - gap / gradient));
                // On cliffs the lesser contours fade before they merge.
                float opacity = index ? INDEX_OPACITY : OPACITY * Palette.unit(interval / gradient / ratio - 1);
                dots[start + x] = Palette.mix(dots[start + x], COLOUR, cover * opacity);
            }
        }
    }

    @Override
    public List<Key> keys(Viewport viewport) {
        double interval = interval(viewport);
        if (!reaches(interval)) {
            return List.of();
        }
        boolean indexed = reaches(INDEX * interval);
        String label = "Contours every " + RoundNumbers.text(interval) + " m"
                + (indexed ? ", heavier every " + RoundNumbers.text(INDEX * interval) + " m" : "");
        return List.of(new Key(label, graphics -> {
            drawLine(graphics, -4, false);
            drawLine(graphics, 0, indexed);
            drawLine(graphics, 4, false);
        }));
    }

    /** Whether a multiple of a height, other than 0, lies within the land's range. */
    private boolean reaches(double step) {
        double first = Math.floor(relief.lowest() / step) + 1;
        return !relief.isFlat() && (first == 0 ? 1 : first) * step < relief.highest();
    }

    private static void drawLine(Graphics2D graphics, double y, boolean index) {
        graphics.setColor(new Color(Palette.mix(Palette.PAPER.getRGB(), COLOUR, index ? 0.9f : 0.6f)));
        graphics.setStroke(new BasicStroke(index ? INDEX_WIDTH : WIDTH));
        graphics.draw(new Line2D.Double(0, y, Key.WIDTH, y));
    }
}
