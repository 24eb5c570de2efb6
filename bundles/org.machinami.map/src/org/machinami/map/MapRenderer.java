package org.machinami.map;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.BooleanSupplier;

import org.machinami.map.internal.Canvas;
import org.machinami.map.internal.Layers;
import org.machinami.map.internal.ScaleBar;
import org.machinami.model.city.City;

/**
 * Draws views of a city as it was when the renderer was made. Make it where the model may be read; after that it never
 * touches the model, and any number of threads may render at once.
 */
public final class MapRenderer {
    private final Layers layers;

    /** For the city's last year. */
    public MapRenderer(City city) {
        this(city, city.getLastYear());
    }

    public MapRenderer(City city, int year) {
        layers = Layers.of(city, year);
    }

    /** The viewport of this size that just holds the city's boundary or, if it has none, the whole terrain. */
    public static Viewport fit(City city, int width, int height, double pixelRatio) {
        Rectangle2D frame = Layers.frame(city);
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
        Canvas canvas = new Canvas(viewport, cancelled);
        layers.paint(canvas);
        ScaleBar.overlay(canvas);
        return canvas.image();
    }
}
