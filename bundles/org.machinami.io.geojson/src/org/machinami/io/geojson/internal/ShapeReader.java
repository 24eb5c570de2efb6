package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.geodata.Tags;
import org.machinami.geometry.Point;
import org.machinami.text.InputFiles;
import org.machinami.text.Json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;

/** Collects the geometries in GeoJSON objects, whose members may come in any order. */
record ShapeReader(JsonParser json, Path file) {
    /** Every geometry of a file, and one of no type for each feature that has none. */
    static List<GeoShape> read(Path file) throws IOException {
        List<GeoShape> shapes = new ArrayList<>();
        // RFC 8142 puts a record separator before each feature.
        try (JsonParser json = new JsonFactory().createParser(InputFiles.text(file).replace('\u001E', ' '))) {
            // Python writes a missing number in a property as NaN.
            json.enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature());
            // One collection, or one feature after another as in newline-delimited files.
            while (json.nextToken() != null) {
                shapes.addAll(new ShapeReader(json, file).object());
            }
        } catch (JsonProcessingException e) {
            throw Json.fault("bad-geojson", file, e);
        }
        return shapes;
    }

    /** The geometries of the collection, feature or geometry at the parser. */
    private List<GeoShape> object() throws IOException {
        List<GeoShape> shapes = new ArrayList<>();
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return shapes;
        }
        expect(json.currentToken() == JsonToken.START_OBJECT, "a GeoJSON object in { }");
        String type = "";
        Map<String, String> tags = Map.of();
        List<List<List<Point>>> groups = new ArrayList<>();
        boolean isPoint = false;
        for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
            json.nextToken();
            switch (member) {
                case "type" -> type = json.getValueAsString("");
                case "properties" -> tags = tags();
                case "geometry" -> shapes.addAll(object());
                case "coordinates" -> isPoint = coordinates(groups) != null;
                case "features", "geometries" -> {
                    expect(json.currentToken() == JsonToken.START_ARRAY, "a list in [ ]");
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        shapes.addAll(object());
                    }
                }
                default -> { }
            }
            json.skipChildren();
        }
        groups.removeIf(List::isEmpty);
        if (isPoint || !groups.isEmpty()) {
            shapes.add(new GeoShape(type.replaceFirst("^Multi", ""), groups, Map.of()));
        } else if (shapes.isEmpty() && type.equals("Feature")) {
            shapes.add(new GeoShape("", groups, Map.of()));
        }
        Map<String, String> given = tags;
        shapes.replaceAll(shape -> shape.tags().isEmpty() ? new GeoShape(shape.type(), shape.groups(), given) : shape);
        return shapes;
    }

    private Map<String, String> tags() throws IOException {
        Map<String, String> tags = new HashMap<>();
        if (json.currentToken() == JsonToken.START_OBJECT) {
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                JsonToken value = json.nextToken();
                if (value == JsonToken.START_OBJECT && key.equals("tags")) {
                    // Some converters keep OpenStreetMap's tags in an object of their own.
                    tags.putAll(tags());
                } else {
                    tags.put(key, value == JsonToken.START_ARRAY ? list() : json.getValueAsString(""));
                }
                json.skipChildren();
            }
        }
        return ExtractColumns.asTags(Tags.cleaned(tags));
    }

    /** As text, which is how other tools save the same list. */
    private String list() throws IOException {
        StringJoiner values = new StringJoiner(",", "[", "]");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            values.add(json.getValueAsString(""));
            json.skipChildren();
        }
        return values.toString();
    }

    /**
     * Adds each list of positions at any depth to the last group, and begins another after each list of such lists.
     * Returns the position if the array is just one.
     */
    private @Nullable Point coordinates(List<List<List<Point>>> groups) throws IOException {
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
            Point point = coordinates(groups);
            if (point != null) {
                points.add(point);
            }
        }
        if (groups.isEmpty() || points.isEmpty()) {
            groups.add(new ArrayList<>());
        }
        if (!points.isEmpty()) {
            groups.get(groups.size() - 1).add(points);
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
