package org.machinami.map.internal;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.List;

import org.machinami.geometry.Point;
import org.machinami.map.Viewport;
import org.machinami.model.city.City;

/** The places from which the city grew, each as a dot in a ring. */
final class CentreLayer implements Layer {
    private final List<Point> centres;

    CentreLayer(City city) {
        centres = city.getCentres().stream().map(centre -> new Point(centre.getX(), centre.getY())).toList();
    }

    @Override
    public void paint(Canvas canvas) {
        Graphics2D graphics = canvas.graphics();
        for (Point centre : centres) {
            draw(graphics, canvas.viewport().left(centre.x()), canvas.viewport().top(centre.y()));
        }
        graphics.dispose();
    }

    @Override
    public List<Key> keys(Viewport viewport) {
        return centres.isEmpty() ? List.of() : List.of(new Key("Centre", 12, graphics -> draw(graphics, 6, 0)));
    }

    private static void draw(Graphics2D graphics, double x, double y) {
        disc(graphics, x, y, 7, Palette.PAPER);
        disc(graphics, x, y, 6, Palette.INK);
        disc(graphics, x, y, 4.6, Palette.PAPER);
        disc(graphics, x, y, 2.6, Palette.INK);
    }

    private static void disc(Graphics2D graphics, double x, double y, double radius, Color colour) {
        graphics.setColor(colour);
        graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }
}
