package org.machinami.io.osm.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import org.machinami.core.Buildings;
import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.geodata.Antimeridian;
import org.machinami.geodata.Highways;
import org.machinami.geometry.Point;
import org.machinami.geometry.plane.GridPolygons;
import org.machinami.model.History;
import org.machinami.model.Road;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Structure;
import org.machinami.text.Json;
import org.machinami.text.Xml;

/** Writes {@code city.osm}. It is marked so that no editor uploads a made-up town to the real map. */
public final class OsmExporter implements Exporter {
    /** The most nodes that a way may have. */
    private static final int LONGEST = 2000;

    private static final int DECIMALS = 7;
    private static final double STEPS_IN_DEGREE = 1e7;

    /** Its points are in degrees. */
    private record Way(List<Point> points, Map<String, Object> tags) {
    }

    @Override
    public void export(City city, ExportFolder folder) {
        List<Way> ways = new ArrayList<>();
        UnaryOperator<Point> toDegrees = Antimeridian.unbroken(city);
        for (Road road : Road.of(city)) {
            List<Point> whole = road.nodes().stream().map(node -> new Point(node.getX(), node.getY())).map(toDegrees)
                    .toList();
            for (List<Point> points : Antimeridian.cut(whole, false)) {
                for (int first = 0; first + 1 < points.size(); first += LONGEST - 1) {
                    int end = Math.min(points.size(), first + LONGEST);
                    ways.add(new Way(points.subList(first, end), tags(road.first())));
                }
            }
        }
        for (Building building : History.standing(city.getBuildings(), city.getLastYear())) {
            double[] ring = Buildings.footprint(building).rings()[0];
            List<Point> whole = IntStream.range(0, ring.length / 2)
                    .mapToObj(i -> new Point(ring[2 * i], ring[2 * i + 1]).rounded()).map(toDegrees).toList();
            for (List<Point> part : Antimeridian.cut(rounded(whole), true)) {
                ways.add(new Way(rounded(part.subList(0, part.size() - 1)), tags(building)));
            }
        }
        Map<Point, Integer> ids = new LinkedHashMap<>();
        ways.forEach(way -> way.points().forEach(point -> ids.putIfAbsent(point, ids.size() + 1)));
        Xml.save(folder, "city.osm", xml -> {
            xml.open("osm", "version", "0.6", "generator", "Machinami", "upload", "never");
            for (Map.Entry<Point, Integer> node : ids.entrySet()) {
                xml.empty("node", "id", node.getValue(), "version", 1, "lat", Json.rounded(node.getKey().y(), DECIMALS),
                        "lon", Json.rounded(node.getKey().x(), DECIMALS));
            }
            for (int i = 0; i < ways.size(); i++) {
                xml.open("way", "id", i + 1, "version", 1);
                for (Point point : ways.get(i).points()) {
                    xml.empty("nd", "ref", ids.getOrDefault(point, 0));
                }
                for (Map.Entry<String, Object> tag : ways.get(i).tags().entrySet()) {
                    xml.empty("tag", "k", tag.getKey(), "v", tag.getValue());
                }
                xml.close();
            }
            xml.close();
        });
    }

    /** Closed, and valid with the digits of the format. */
    private static List<Point> rounded(List<Point> ring) {
        return GridPolygons.rounded(List.of(ring), STEPS_IN_DEGREE).get(0);
    }

    private static Map<String, Object> tags(Building building) {
        return Json.object("building", "yes", "building:levels", Buildings.floors(building), "height",
                Json.rounded(Buildings.height(building), 2), "machinami:type", building.getType(), "machinami:id",
                building.getId());
    }

    private static Map<String, Object> tags(Link link) {
        Map<String, Object> tags = Json.object("highway", Highways.of(link.getRoadClass()), "machinami:width",
                Json.rounded(link.getWidth(), 2), "machinami:id", link.getId());
        if (link.getStructure() != Structure.GROUND) {
            tags.put(link.getStructure().getLiteral(), "yes");
            tags.put("layer", link.getStructure() == Structure.BRIDGE ? 1 : -1);
        }
        return tags;
    }
}
