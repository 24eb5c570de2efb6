package org.machinami.map.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

import org.machinami.geometry.Point;
import org.machinami.land.Zoning;
import org.machinami.map.Viewport;
import org.machinami.model.city.City;

/** No-build zones in green, and the city's boundary as a dashed line. */
final class ZoneLayer implements Layer {
    private static final Color GREEN = new Color(0x3F7D45);
    private static final Color GREEN_WASH = new Color(0xA878B884, true);
    private static final Color VIOLET = new Color(0x6A3D8F);

    private final List<List<Point>> boundary;
    private final List<List<Point>> noBuild;

    ZoneLayer(City city) {
        Zoning zoning = Zoning.of(city);
        boundary = zoning.boundary().isEmpty() ? List.of() : zoning.boundary().rings();
        noBuild = zoning.noBuild().isEmpty() ? List.of() : zoning.noBuild().rings();
    }

    @Override
    public void paint(Canvas canvas) {
        Graphics2D graphics = canvas.graphics();
        drawNoBuild(graphics, path(noBuild, canvas.viewport()));
        drawBoundary(graphics, path(boundary, canvas.viewport()));
        graphics.dispose();
    }

    @Override
    public List<Key> keys(Viewport viewport) {
        List<Key> keys = new ArrayList<>();
        if (!boundary.isEmpty()) {
            keys.add(new Key("Boundary", graphics -> drawBoundary(graphics, new Line2D.Double(0, 0, Key.WIDTH, 0))));
        }
        if (!noBuild.isEmpty()) {
            keys.add(new Key("No building", graphics -> drawNoBuild(graphics, new Rectangle2D.Double(0, -5, Key.WIDTH,
                    10))));
        }
        return keys;
    }

    private static void drawNoBuild(Graphics2D graphics, Shape shape) {
        graphics.setColor(GREEN_WASH);
        graphics.fill(shape);
        graphics.setColor(GREEN);
        graphics.setStroke(new BasicStroke(0.8f));
        graphics.draw(shape);
    }

    private static void drawBoundary(Graphics2D graphics, Shape shape) {
        graphics.setColor(VIOLET);
        graphics.setStroke(new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {8, 3, 2,
                3}, 0));
        graphics.draw(shape);
    }

    private static Shape path(List<List<Point>> rings, Viewport viewport) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (List<Point> ring : rings) {
            path.moveTo(viewport.left(ring.get(0).x()), viewport.top(ring.get(0).y()));
            ring.forEach(point -> path.lineTo(viewport.left(point.x()), viewport.top(point.y())));
        }
        return path;
    }
}
