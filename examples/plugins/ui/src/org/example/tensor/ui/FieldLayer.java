package org.example.tensor.ui;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;

import org.example.tensor.TensorField;
import org.machinami.geometry.Point;
import org.machinami.ui.MapLayer;

/** A cross for the field's two directions, every so many pixels. */
public final class FieldLayer implements MapLayer {
    private static final int APART = 24;
    private static final double ARM = 8;

    @Override
    public String paint(Graphics2D graphics, Context map) {
        if (map.parameter("roads.contours").isEmpty()) {
            return "no tensor field: this city was not generated with 'roads tensor'";
        }
        TensorField field = new TensorField(map.city(), Math.toRadians(map.parameter("roads.heading").orElse(0)),
                map.parameter("roads.reach").orElse(0), map.parameter("roads.contours").orElse(0));
        for (int top = APART / 2; top < map.height(); top += APART) {
            for (int left = APART / 2; left < map.width(); left += APART) {
                // Pixels count downwards.
                double major = -field.major(map.place(left, top));
                stroke(graphics, new Point(left, top), major, new Color(0xC01818));
                stroke(graphics, new Point(left, top), major + Math.PI / 2, new Color(0x1840C0));
            }
        }
        return "the tensor field: its major direction in red, and its minor in blue";
    }

    private static void stroke(Graphics2D graphics, Point middle, double angle, Color colour) {
        Point from = middle.moved(angle, -ARM);
        Point to = middle.moved(angle, ARM);
        graphics.setColor(colour);
        graphics.draw(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
    }
}
