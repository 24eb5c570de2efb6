package org.machinami.map;

/**
 * A window on a city, with the y axis up. Its pixels are those that a user interface lays out in; an image has
 * {@code pixelRatio} of its own for each, and shows the same map more finely.
 *
 * @param centreX in the city's metres, as is centreY
 */
public record Viewport(double centreX, double centreY, double metresPerPixel, int width, int height,
        double pixelRatio) {
    public Viewport {
        if (!(metresPerPixel > 0 && pixelRatio > 0 && width > 0 && height > 0)
                || !Double.isFinite(centreX + centreY + metresPerPixel + pixelRatio)) {
            throw new IllegalArgumentException("a viewport needs a finite centre, and a positive size and scale");
        }
    }

    public int imageWidth() {
        return (int) Math.max(1, Math.round(width * pixelRatio));
    }

    public int imageHeight() {
        return (int) Math.max(1, Math.round(height * pixelRatio));
    }

    /** The city's x at a distance in pixels from the left edge. */
    public double x(double left) {
        return centreX + (left - width / 2.0) * metresPerPixel;
    }

    /** The city's y at a distance in pixels from the top edge. */
    public double y(double top) {
        return centreY - (top - height / 2.0) * metresPerPixel;
    }

    public double left(double x) {
        return (x - centreX) / metresPerPixel + width / 2.0;
    }

    public double top(double y) {
        return (centreY - y) / metresPerPixel + height / 2.0;
    }
}
