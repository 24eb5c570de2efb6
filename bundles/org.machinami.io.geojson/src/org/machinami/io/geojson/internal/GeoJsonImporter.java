package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.core.io.RoadLines;
import org.machinami.geometry.Point;

/** Reads the lines of a GeoJSON file as roads, classed by their {@code highway} or {@code class} property. */
public final class GeoJsonImporter implements Importer<RoadLines> {
    @Override
    public Class<RoadLines> type() {
        return RoadLines.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return ShapeReader.recognises(file, head);
    }

    @Override
    public RoadLines read(Path file, ImportContext context) throws IOException {
        List<ShapeReader.Shape> shapes = ShapeReader.read(file, "LineString");
        List<RoadLines.Line> lines = new ArrayList<>();
        shapes.forEach(shape -> shape.parts()
                .forEach(part -> lines.add(new RoadLines.Line(shape.roadClass(), part, shape.tags()))));
        boolean lonLat = shapes.stream().allMatch(ShapeReader.Shape::fitsDegrees);
        if (!lonLat && hasLatitudeFirst(lines)) {
            throw new InputException("bad-geojson", Location.of(file),
                    "its coordinates seem to have the latitude first; GeoJSON needs the longitude first, so swap them");
        }
        return new RoadLines(lines, lonLat);
    }

    /** In metres, no network is this small. */
    private static boolean hasLatitudeFirst(List<RoadLines.Line> lines) {
        List<Point> points = lines.stream().flatMap(line -> line.points().stream()).toList();
        return points.stream().allMatch(
                point -> Math.abs(point.x()) <= 90 && Math.abs(point.y()) <= 180 && point.distance(points.get(0)) < 2);
    }
}
