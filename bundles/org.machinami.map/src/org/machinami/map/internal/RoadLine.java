package org.machinami.map.internal;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

import org.machinami.geometry.Point;
import org.machinami.map.Viewport;
import org.machinami.model.Road;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.RoadClass;
import org.machinami.model.city.Structure;

/** What the map needs of a road or a link, copied out of the model. */
record RoadLine(List<Point> points, Rectangle2D bounds, RoadClass roadClass, Structure structure, double width) {
    static RoadLine of(Road road) {
        return of(road.nodes(), road.first());
    }

    static RoadLine of(Link link) {
        return of(List.of(link.getFrom(), link.getTo()), link);
    }

    private static RoadLine of(List<Node> nodes, Link link) {
        List<Point> points = nodes.stream().map(node -> new Point(node.getX(), node.getY())).toList();
        return new RoadLine(points, bounds(points), link.getRoadClass(), link.getStructure(), link.getWidth());
    }

    static Rectangle2D bounds(List<Point> points) {
        Rectangle2D bounds = new Rectangle2D.Double(points.get(0).x(), points.get(0).y(), 0, 0);
        points.forEach(point -> bounds.add(point.x(), point.y()));
        return bounds;
    }

    double length() {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i).distance(points.get(i - 1));
        }
        return length;
    }

    /** Whether it comes within some metres of a place. */
    boolean passes(Point place, double reach) {
        if (place.x() < bounds.getMinX() - reach || place.x() > bounds.getMaxX() + reach
                || place.y() < bounds.getMinY() - reach || place.y() > bounds.getMaxY() + reach) {
            return false;
        }
        return distance(place.x(), place.y()) < reach;
    }

    double distance(double x, double y) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < points.size(); i++) {
            Point a = points.get(i - 1);
            Point b = points.get(i);
            nearest = Math.min(nearest, Line2D.ptSegDistSq(a.x(), a.y(), b.x(), b.y(), x, y));
        }
        return Math.sqrt(nearest);
    }

    /** @param margin in pixels */
    boolean isNear(Viewport viewport, double margin) {
        return bounds.getMaxX() >= viewport.x(-margin) && bounds.getMinX() <= viewport.x(viewport.width() + margin)
                && bounds.getMinY() <= viewport.y(-margin)
                && bounds.getMaxY() >= viewport.y(viewport.height() + margin);
    }

    /** In pixels. */
    Path2D path(Viewport viewport) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, points.size());
        path.moveTo(viewport.left(points.get(0).x()), viewport.top(points.get(0).y()));
        for (Point point : points.subList(1, points.size())) {
            path.lineTo(viewport.left(point.x()), viewport.top(point.y()));
        }
        return path;
    }
}
