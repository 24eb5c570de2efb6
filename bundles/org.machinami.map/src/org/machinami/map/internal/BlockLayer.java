package org.machinami.map.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

import org.machinami.map.Viewport;
import org.machinami.model.BlockState;
import org.machinami.model.History;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;
import org.machinami.model.city.Ring;

/** The blocks of a year. The hue tells the use that suits each best, and its strength the development. */
final class BlockLayer implements Layer {
    private static final List<Use> USES = List.of(new Use(BlockState.LIVING, "Living", 0xE0A868),
            new Use(BlockState.COMMERCE, "Commerce", 0xD1506A), new Use(BlockState.INDUSTRY, "Industry", 0x7C77B5));
    /** At this development a block has half of its colour. */
    private static final double HALF = 1.4;
    private static final double[] KEY_DEVELOPMENTS = {0.5, 1, 2, 4};
    private static final double KEY_STEP = 11;

    private final List<Patch> patches = new ArrayList<>();

    /** A suitability, and how it is shown. */
    private record Use(BlockState state, String label, int rgb) {
        Color at(double development) {
            return new Color((int) (255 * development / (development + HALF)) << 24 | rgb, true);
        }
    }

    /** One block, in the city's metres. */
    private record Patch(Path2D shape, Rectangle2D bounds, Use use, double development) {
    }

    BlockLayer(City city, int year) {
        for (Block block : city.getBlocks()) {
            if (History.stands(block, year)) {
                Path2D shape = shape(block);
                patches.add(new Patch(shape, shape.getBounds2D(),
                        Collections.max(USES, Comparator.comparingDouble(use -> use.state().of(block, year))),
                        Math.max(0, BlockState.DEVELOPMENT.of(block, year))));
            }
        }
    }

    private static Path2D shape(Block block) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Ring ring : block.getRings()) {
            path.moveTo(ring.getNodes().get(0).getX(), ring.getNodes().get(0).getY());
            ring.getNodes().forEach(node -> path.lineTo(node.getX(), node.getY()));
            path.closePath();
        }
        return path;
    }

    @Override
    public void paint(Canvas canvas) {
        Viewport viewport = canvas.viewport();
        Graphics2D graphics = canvas.graphics();
        // Roads cover every edge, so smoothing them would only cost time.
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        graphics.translate(viewport.left(0), viewport.top(0));
        graphics.scale(1 / viewport.metresPerPixel(), -1 / viewport.metresPerPixel());
        Rectangle2D shown = new Rectangle2D.Double(viewport.x(0), viewport.y(viewport.height()),
                viewport.width() * viewport.metresPerPixel(), viewport.height() * viewport.metresPerPixel());
        for (Patch patch : patches) {
            if (shown.intersects(patch.bounds())) {
                canvas.checkCancelled();
                graphics.setColor(patch.use().at(patch.development()));
                graphics.fill(patch.shape());
            }
        }
        graphics.dispose();
    }

    @Override
    public List<Key> keys(Viewport viewport) {
        List<Key> keys = new ArrayList<>();
        for (Use use : USES) {
            if (patches.stream().anyMatch(patch -> patch.use() == use)) {
                keys.add(new Key(use.label(), KEY_STEP * KEY_DEVELOPMENTS.length, graphics -> drawRamp(graphics, use)));
            }
        }
        if (!keys.isEmpty()) {
            keys.add(new Key("at development 0.5, 1, 2, 4", -14, graphics -> { }));
        }
        return keys;
    }

    private static void drawRamp(Graphics2D graphics, Use use) {
        for (int i = 0; i < KEY_DEVELOPMENTS.length; i++) {
            graphics.setColor(use.at(KEY_DEVELOPMENTS[i]));
            graphics.fill(new Rectangle2D.Double(i * KEY_STEP, -5, KEY_STEP, 10));
        }
    }
}
