package org.machinami.io.geojson.internal;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.machinami.geodata.Antimeridian;
import org.machinami.geometry.Point;

/**
 * A geometry of a GeoJSON file, with its feature's properties.
 *
 * @param type without "Multi"; empty if the feature has no geometry
 * @param groups the lines or rings, grouped as the file nests them: each group of a polygon is one outer ring and its
 *     holes
 */
record GeoShape(String type, List<List<List<Point>>> groups, Map<String, String> tags) {
    static final String LINE = "LineString";
    static final String POLYGON = "Polygon";

    List<List<Point>> parts() {
        return groups.stream().flatMap(List::stream).toList();
    }

    Stream<Point> points() {
        return groups.stream().flatMap(List::stream).flatMap(List::stream);
    }

    /** With the longitudes that other readers use. */
    GeoShape wrapped() {
        UnaryOperator<List<Point>> wrap = part -> part.stream().map(at -> Antimeridian.place(at.x(), at.y())).toList();
        return new GeoShape(type, groups.stream().map(group -> group.stream().map(wrap).toList()).toList(), tags);
    }
}
