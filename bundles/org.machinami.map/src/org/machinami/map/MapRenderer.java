package org.machinami.map;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.map.internal.Canvas;
import org.machinami.map.internal.Layer;
import org.machinami.map.internal.MapStack;
import org.machinami.map.internal.ScaleBar;
import org.machinami.map.internal.sheet.MapLegend;
import org.machinami.model.city.City;

/**
 * Draws views of a city as it was when the renderer was made. Make it where the model may be read; after that it never
 * touches the model, and any number of threads may render at once.
 */
public final class MapRenderer {
    private final MapStack layers;
    private final float[] heights;
    /** The last picture of the ground, which the next of the same view can start from. */
    private volatile @Nullable Base base;

    private record Base(Viewport viewport, int[] dots) {
    }

    /** For the city's last year. */
    public MapRenderer(City city) {
        this(city, city.getLastYear());
    }

    public MapRenderer(City city, int year) {
        this(MapStack.of(city, year), city);
    }

    private MapRenderer(MapStack layers, City city) {
        this.layers = layers;
        heights = city.getTerrain().getHeights();
    }

    /** One for another city or year. If the land is the same, it takes over the work that was done on that. */
    public MapRenderer next(City city, int year) {
        if (!Arrays.equals(heights, city.getTerrain().getHeights()) || !layers.frame().equals(MapStack.frame(city))) {
            return new MapRenderer(city, year);
        }
        MapRenderer next = new MapRenderer(layers.onSameGround(city, year), city);
        next.base = base;
        return next;
    }

    /** The viewport of this size that just holds the city's boundary or, if it has none, the whole terrain. */
    public static Viewport fit(City city, int width, int height, double pixelRatio) {
        Rectangle2D frame = MapStack.frame(city);
        return new Viewport(frame.getCenterX(), frame.getCenterY(),
                Math.max(frame.getWidth() / width, frame.getHeight() / height), width, height, pixelRatio);
    }

    /**
     * An image of {@link BufferedImage#TYPE_INT_RGB}, with a scale bar in its lower left corner.
     *
     * @param cancelled asked often, and from several threads
     * @throws java.util.concurrent.CancellationException once that answers true
     */
    public BufferedImage render(Viewport viewport, BooleanSupplier cancelled) {
        return render(viewport, cancelled, graphics -> List.of(), false);
    }

    /** @param overlay paints over the layers in pixels, and gives a line of the legend for each thing that it shows */
    public BufferedImage render(Viewport viewport, BooleanSupplier cancelled, Function<Graphics2D,
            List<String>> overlay, boolean withLegend) {
        Canvas canvas = new Canvas(viewport, cancelled);
        Base known = base;
        if (known != null && known.viewport().equals(viewport)) {
            System.arraycopy(known.dots(), 0, canvas.dots(), 0, known.dots().length);
        } else {
            layers.paintGround(canvas);
            base = new Base(viewport, canvas.dots().clone());
        }
        layers.paintOverGround(canvas);
        Graphics2D graphics = Canvas.graphics(canvas.image(), viewport.pixelRatio());
        List<List<Layer.Key>> keys = new ArrayList<>(withLegend ? layers.keys(viewport) : List.of());
        overlay.apply(graphics).forEach(line -> keys.add(List.of(new Layer.Key(line, 0, sample -> { }))));
        MapLegend.overlay(graphics, keys, viewport.width());
        graphics.dispose();
        ScaleBar.overlay(canvas);
        return canvas.image();
    }
}
