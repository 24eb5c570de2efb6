package org.machinami.core.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.machinami.core.Georeferencing;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.model.Road;
import org.machinami.model.city.City;
import org.machinami.model.city.Node;

/**
 * A road network as plain lines, which join where they share a vertex exactly.
 *
 * @param lonLat whether coordinates are WGS 84 degrees; otherwise they are metres
 */
public record RoadLines(List<Line> lines, boolean lonLat) {
    /**
     * One line.
     *
     * @param roadClass a Machinami road class or an OpenStreetMap {@code highway} value; empty if it has neither
     * @param tags its other properties, with keys in lower case
     */
    public record Line(String roadClass, List<Point> points, Map<String, String> tags) {
        public Line(String roadClass, List<Point> points) {
            this(roadClass, points, Map.of());
        }
    }

    /** The city's roads, in degrees rounded to the 8 decimals of its GeoJSON, so that both measure the same. */
    public static RoadLines of(City city) {
        Projection projection = Georeferencing.of(city);
        List<Line> lines = new ArrayList<>();
        for (Road road : Road.of(city)) {
            List<Point> points = new ArrayList<>();
            for (Node node : road.nodes()) {
                Point place = projection.toLonLat(node.getX(), node.getY());
                points.add(new Point(Math.round(place.x() * 1e8) / 1e8, Math.round(place.y() * 1e8) / 1e8));
            }
            lines.add(new Line(road.first().getRoadClass().getLiteral(), points));
        }
        return new RoadLines(lines, true);
    }
}
