package org.machinami.ui;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

import org.machinami.geometry.Point;
import org.machinami.model.city.City;

/**
 * Draws over the map when the user chooses it from the Overlays menu. Contributed through {@code
 * org.machinami.ui.mapLayers}. It keeps no state, and is called off the UI thread.
 */
public interface MapLayer {
    /** What is drawn, and where. Plugins use it and do not implement it. */
    interface Context {
        /** It must not be changed. */
        City city();

        int year();

        /** In pixels, as is the height. */
        int width();

        int height();

        double metresPerPixel();

        /** The pixel, from the upper left, of a place in the city. */
        Point pixel(Point place);

        /** The place in the city at a pixel. */
        Point place(double left, double top);

        /**
         * A number that the city was made with, by the name and in the unit of {@code --set}; empty for a saved model.
         */
        OptionalDouble parameter(String name);

        /**
         * A formula or function of the city's rules at any place, once for each of some lists of arguments. Empty if
         * there is none of that name, or it needs more than the terrain and the blocks.
         */
        Optional<Function<Point, double[]>> formula(String name, List<List<Double>> arguments);
    }

    /** @return a line for the legend: what it shows, or why it shows nothing */
    String paint(Graphics2D graphics, Context context);
}
