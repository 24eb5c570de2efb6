package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.RoadLines;
import org.machinami.geometry.Point;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;

/** Collects the lines in GeoJSON objects, whose members may come in any order. Other geometries are passed over. */
record LineReader(JsonParser json, Path file) {
    /** The lines of the collection, feature or geometry at the parser. */
    List<RoadLines.Line> object() throws IOException {
        List<RoadLines.Line> lines = new ArrayList<>();
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return lines;
        }
        expect(json.currentToken() == JsonToken.START_OBJECT, "a GeoJSON object in { }");
        String type = "";
        String roadClass = "";
        List<List<Point>> parts = new ArrayList<>();
        for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
            json.nextToken();
            switch (member) {
                case "type" -> type = json.getValueAsString("");
                case "properties" -> roadClass = roadClass();
                case "geometry" -> lines.addAll(object());
                case "coordinates" -> coordinates(parts);
                case "features", "geometries" -> {
                    expect(json.currentToken() == JsonToken.START_ARRAY, "a list in [ ]");
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        lines.addAll(object());
                    }
                }
                default -> { }
            }
            json.skipChildren();
        }
        if (type.equals("LineString") || type.equals("MultiLineString")) {
            parts.forEach(part -> lines.add(new RoadLines.Line("", part)));
        }
        String given = roadClass;
        lines.replaceAll(line -> line.roadClass().isEmpty() ? new RoadLines.Line(given, line.points()) : line);
        return lines;
    }

    private String roadClass() throws IOException {
        Map<String, String> tags = new HashMap<>();
        if (json.currentToken() == JsonToken.START_OBJECT) {
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                tags.put(key.toLowerCase(Locale.ROOT), json.nextToken() == JsonToken.START_ARRAY ? first()
                        : json.getValueAsString(""));
                json.skipChildren();
            }
        }
        String highway = tags.getOrDefault("highway", "").strip();
        return highway.isEmpty() ? tags.getOrDefault("class", "").strip() : highway;
    }

    /** Tools that merge ways give a list of values. */
    private String first() throws IOException {
        String first = "";
        while (json.nextToken() != JsonToken.END_ARRAY) {
            first = first.isEmpty() ? json.getValueAsString("") : first;
            json.skipChildren();
        }
        return first;
    }

    /** Adds each list of positions at any depth to the parts; returns the position if the array is just one. */
    private @Nullable Point coordinates(List<List<Point>> parts) throws IOException {
        expect(json.currentToken() == JsonToken.START_ARRAY, "a number or a list in [ ]");
        if (json.nextToken().isNumeric()) {
            double x = json.getDoubleValue();
            expect(json.nextToken().isNumeric(), "a second number");
            Point point = new Point(x + 0.0, json.getDoubleValue() + 0.0);
            expect(point.isFinite(), "finite numbers");
            while (json.nextToken() != JsonToken.END_ARRAY) {
                json.skipChildren();
            }
            return point;
        }
        List<Point> points = new ArrayList<>();
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            Point point = coordinates(parts);
            if (point != null) {
                points.add(point);
            }
        }
        if (!points.isEmpty()) {
            parts.add(points);
        }
        return null;
    }

    private void expect(boolean found, String what) {
        if (!found) {
            JsonLocation at = json.currentTokenLocation();
            throw new InputException("bad-geojson", Location.of(file, at.getLineNr(), at.getColumnNr()),
                    "expected " + what + " here; correct the file, or export it again as GeoJSON");
        }
    }
}
