package org.machinami.ui.map.internal;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.machinami.geometry.Point;
import org.machinami.ui.MapLayer;

/** The pull of the blocks that makes roads grow, as a wash of colour. */
public final class DevelopmentField implements MapLayer {
    /** Pixels between samples. */
    private static final int SAMPLE = 6;
    private static final int HEAT = 0xC81E78;

    @Override
    public String paint(Graphics2D graphics, Context map) {
        Optional<Function<Point, double[]>> field = map.formula("farField", List.of(List.of()));
        if (field.isEmpty()) {
            return "these rules have no farField that the map can work out";
        }
        BufferedImage sheet = new BufferedImage(map.width() / SAMPLE + 1, map.height() / SAMPLE + 1,
                BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < sheet.getHeight(); y++) {
            for (int x = 0; x < sheet.getWidth(); x++) {
                double value = Math.max(0, field.get().apply(map.place((x + 0.5) * SAMPLE, (y + 0.5) * SAMPLE))[0]);
                sheet.setRGB(x, y, (int) (190 * value / (value + 1)) << 24 | HEAT);
            }
        }
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(sheet, 0, 0, sheet.getWidth() * SAMPLE, sheet.getHeight() * SAMPLE, null);
        return "farField: half the colour at 1";
    }
}
