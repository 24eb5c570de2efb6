package org.machinami.map.internal;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

import org.machinami.core.Workers;
import org.machinami.map.Viewport;

/** The image of a viewport while layers paint it. A dot is a pixel of the image; a pixel is one of the viewport. */
public final class Canvas {
    private static final int BAND = 64;

    private final Viewport viewport;
    private final BooleanSupplier cancelled;
    private final BufferedImage image;
    private final int[] dots;

    /** Paints the rows of dots from one up to, but not, another. */
    @FunctionalInterface
    interface Band {
        void paint(int from, int to);
    }

    public Canvas(Viewport viewport, BooleanSupplier cancelled) {
        this.viewport = viewport;
        this.cancelled = cancelled;
        image = new BufferedImage(viewport.imageWidth(), viewport.imageHeight(), BufferedImage.TYPE_INT_RGB);
        dots = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Arrays.fill(dots, Palette.BEYOND.getRGB());
    }

    /** Smooth graphics for an image, which measure in pixels. */
    public static Graphics2D graphics(BufferedImage image, double pixelRatio) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(pixelRatio, pixelRatio);
        return graphics;
    }

    public BufferedImage image() {
        return image;
    }

    Viewport viewport() {
        return viewport;
    }

    Graphics2D graphics() {
        return graphics(image, viewport.pixelRatio());
    }

    /** The colours of the image, row by row from the top. */
    public int[] dots() {
        return dots;
    }

    int width() {
        return image.getWidth();
    }

    double metresPerDot() {
        return viewport.metresPerPixel() / viewport.pixelRatio();
    }

    /** The city's x at the centre of a column of dots. */
    double x(int column) {
        return viewport.x((column + 0.5) / viewport.pixelRatio());
    }

    double y(int row) {
        return viewport.y((row + 0.5) / viewport.pixelRatio());
    }

    /** The first column whose centre is east of x; from 0 to the width. */
    int column(double x) {
        return (int) Math.max(0, Math.min(width(), Math.round(viewport.left(x) * viewport.pixelRatio())));
    }

    /** The first row whose centre is south of y; from 0 to the height. */
    int row(double y) {
        return (int) Math.max(0, Math.min(image.getHeight(), Math.round(viewport.top(y) * viewport.pixelRatio())));
    }

    /** Paints the rows that a field covers, several bands at once. No band may depend on another. */
    void inBands(Field field, Band band) {
        int top = row(field.north());
        int bottom = row(field.south());
        Workers.forEach(Math.max(0, bottom - top + BAND - 1) / BAND, i -> {
            checkCancelled();
            band.paint(top + i * BAND, Math.min(bottom, top + (i + 1) * BAND));
        });
    }

    void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
