package org.machinami.map.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.List;

import org.machinami.geometry.Point;
import org.machinami.map.Viewport;
import org.machinami.model.Ground;

/**
 * Contours, every fifth of them heavier. They are not traced: a dot is inked by its distance from the nearest level,
 * which is the difference in height over the slope. So they are smooth at any zoom, and cost the same however many.
 */
final class ContourLayer implements Layer {
    private static final int INDEX = 5;
    private static final int COLOUR = 0x7D6040;
    /** In pixels, on steep land. */
    private static final double MIN_SPACING = 2.4;
    private static final double LABEL_CLEARANCE = 6;
    private static final double MAX_LEVELS = 80;
    private static final float WIDTH = 0.45f;
    private static final float INDEX_WIDTH = 0.7f;
    private static final float OPACITY = 0.27f;
    private static final float INDEX_OPACITY = 0.46f;
    /** In metres. Files in whole metres have terraces exactly on a level, which would be inked all over. */
    private static final float LIFT = 0.03f;

    private final Field heights;
    private final Field water;
    private final Relief relief;
    private final List<RoadLine> links;

    /** @param links of all years, which labels keep away from */
    ContourLayer(Ground ground, Field heights, Relief relief, List<RoadLine> links) {
        // A little smoothing calms the contours of noisy plains; more would take the tops off hills.
        Field blurred = heights.blurred(1);
        this.heights = heights.with((column, row) -> (heights.at(column, row) + blurred.at(column, row)) / 2);
        this.relief = relief;
        this.links = links;
        water = Field.of(ground, (column, row) -> ground.isWater(column, row) ? 1 : 0);
    }

    /** In metres. */
    private double interval(Viewport viewport) {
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
            BicubicSampler scanner = new BicubicSampler(surface, canvas);
            float[][] rows = new float[2][canvas.width()];
            scanner.scan(from, rows[from % 2]);
            for (int row = from; row < to; row++) {
                scanner.scan(row + 1, rows[(row + 1) % 2]);
                paintRow(canvas, row, scanner, rows[row % 2], rows[(row + 1) % 2], interval);
            }
        });
        Graphics2D graphics = canvas.graphics();
        double clearance = LABEL_CLEARANCE * canvas.viewport().metresPerPixel();
        List<RoadLine> near = links.stream().filter(link -> link.isNear(canvas.viewport(), 50)).toList();
        new ContourLabels(surface, INDEX * interval, canvas.viewport(), place -> isOnLand(place)
                && near.stream().noneMatch(link -> link.passes(place, clearance + link.width() / 2))).draw(graphics);
        graphics.dispose();
    }

    private boolean isOnLand(Point place) {
        return place.x() > water.west() && place.x() < water.east() && place.y() > water.south()
                && place.y() < water.north() && water.at(place) < 0.1;
    }

    private void paintRow(Canvas canvas, int row, BicubicSampler scanner, float[] here, float[] next, float interval) {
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
