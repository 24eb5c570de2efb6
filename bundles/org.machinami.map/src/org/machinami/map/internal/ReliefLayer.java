package org.machinami.map.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

import org.machinami.map.Viewport;

/** Tints the land by height, and shades it with three lights from the west, north-west and north. */
final class ReliefLayer implements Layer {
    private static final int[] TINTS = {0xDDE5D0, 0xD9E2C4, 0xE2E4C3, 0xEAE3C6, 0xE9DBC1, 0xEBE0D2};
    /** Gentle land takes only the first tints: a dune is not coloured as a mountain. */
    private static final double MIN_RANGE = 150;
    private static final int STEPS = 512;
    private static final int SHADOW = 0x46546B;
    private static final int SUNLIGHT = 0xFFFDF2;
    /** Slopes are scaled so that steep land is shaded about as if it rose by this much. */
    private static final double SHADED_SLOPE = 0.75;
    private static final double MAX_EXAGGERATION = 4;
    private static final float SINE_45 = (float) Math.sqrt(0.5);
    private static final double RAMP_WIDTH = 110;

    private final Field heights;
    private final Relief relief;
    private final int[] tints = new int[STEPS + 1];
    private final float stepsPerMetre;
    private final float exaggeration;

    ReliefLayer(Field heights, Relief relief) {
        this.heights = heights;
        this.relief = relief;
        stepsPerMetre = (float) (STEPS / Math.max(MIN_RANGE, relief.range()));
        exaggeration = (float) Math.max(1, Math.min(MAX_EXAGGERATION, SHADED_SLOPE / relief.steep()));
        for (int i = 0; i <= STEPS; i++) {
            double position = (TINTS.length - 1.0) * i / STEPS;
            int below = Math.min(TINTS.length - 2, (int) position);
            tints[i] = Palette.mix(TINTS[below], TINTS[below + 1], (float) (position - below));
        }
    }

    @Override
    public void paint(Canvas canvas) {
        Field surface = heights.generalised(canvas.metresPerDot());
        // Slopes are interpolated themselves: those of the interpolated surface would show the cells as creases.
        Field east = surface.slopeEast();
        Field north = surface.slopeNorth();
        canvas.inBands(surface, (from, to) -> {
            BicubicSampler[] scanners = {new BicubicSampler(surface, canvas), new BicubicSampler(east, canvas),
                    new BicubicSampler(north, canvas)};
            float[][] rows = new float[scanners.length][canvas.width()];
            for (int row = from; row < to; row++) {
                for (int i = 0; i < scanners.length; i++) {
                    scanners[i].scan(row, rows[i]);
                }
                paintRow(canvas.dots(), row * canvas.width(), scanners[0], rows[0], rows[1], rows[2]);
            }
        });
    }

    private void paintRow(int[] dots, int start, BicubicSampler span, float[] height, float[] east, float[] north) {
        for (int x = span.from(); x < span.to(); x++) {
            float light = light(east[x] * exaggeration, north[x] * exaggeration);
            dots[start + x] = light < 0 ? Palette.mix(tint(height[x]), SHADOW, -0.62f * light)
                    : Palette.mix(tint(height[x]), SUNLIGHT, Palette.unit(1.9f * light));
        }
    }

    /** 0 on level ground, -1 in full shadow. Side lights model the slopes that the main one grazes or misses. */
    private static float light(float east, float north) {
        float main = 1 + SINE_45 * (east - north);
        float west = 1 + east;
        float top = 1 - north;
        // Adding the absolute value cuts each light off at 0, without a branch.
        float sum = 0.25f * (main + Math.abs(main)) + 0.125f * (west + Math.abs(west) + top + Math.abs(top));
        return sum / (float) Math.sqrt(1 + east * east + north * north) - 1;
    }

    private int tint(double height) {
        return tints[Math.max(0, Math.min(STEPS, (int) ((height - relief.lowest()) * stepsPerMetre)))];
    }

    @Override
    public List<Key> keys(Viewport viewport) {
        return relief.isFlat() ? List.of()
                : List.of(new Key("Height, " + RoundNumbers.text(Math.round(relief.lowest())) + " to "
                        + RoundNumbers.text(Math.round(relief.highest())) + " m", RAMP_WIDTH, this::drawRamp));
    }

    private void drawRamp(Graphics2D graphics) {
        for (int x = 0; x < RAMP_WIDTH; x++) {
            graphics.setColor(new Color(tint(relief.lowest() + relief.range() * x / RAMP_WIDTH)));
            graphics.fill(new Rectangle2D.Double(x, -5, RAMP_WIDTH - x, 10));
        }
        graphics.setColor(Palette.PALE_INK);
        graphics.setStroke(new BasicStroke(0.5f));
        graphics.draw(new Rectangle2D.Double(0, -5, RAMP_WIDTH, 10));
    }
}
