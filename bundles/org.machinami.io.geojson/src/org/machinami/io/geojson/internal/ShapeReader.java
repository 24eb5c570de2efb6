package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.text.InputFiles;
import org.machinami.geometry.Point;

/** Collects the geometries in GeoJSON objects, whose members may come in any order. */
record ShapeReader(JsonParser json, Path file) {
    private static final Pattern PACKED = Pattern.compile("\"([^\"]*)\"=>\"([^\"]*)\"");

    /** A geometry as its lines or rings, with its feature's properties. */
    record Shape(String type, List<List<Point>> parts, Map<String, String> tags) {
        /** Empty if it has none. */
        String roadClass() {
            return tags.getOrDefault("highway", tags.getOrDefault("class", ""));
        }

        boolean fitsDegrees() {
            return parts.stream().flatMap(List::stream)
                    .allMatch(point -> Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 90);
        }
    }

    static List<Shape> polygons(Path file) throws IOException {
        List<Shape> shapes = read(file, "Polygon");
        if (!shapes.stream().allMatch(Shape::fitsDegrees)) {
            throw new InputException("bad-geojson", Location.of(file),
                    "its coordinates are no longitudes and latitudes; export it in WGS 84 (EPSG:4326)");
        }
        return shapes;
    }

    static boolean recognises(Path file, byte[] head) {
        return InputFiles.preview(head).stripLeading().startsWith("{")
                || file.toString().toLowerCase(Locale.ROOT).endsWith("json");
    }

    /** The geometries of one type and of its Multi form; there is at least one. */
    static List<Shape> read(Path file, String type) throws IOException {
        List<Shape> shapes = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(InputFiles.text(file))) {
            // Python writes a missing number in a property as NaN.
            json.enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature());
            // One collection, or one feature after another as in newline-delimited files.
            while (json.nextToken() != null) {
                shapes.addAll(new ShapeReader(json, file).object());
            }
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new InputException("bad-geojson",
                    at == null ? Location.of(file) : Location.of(file, at.getLineNr(), at.getColumnNr()),
                    e instanceof JsonEOFException ? "the file is cut short here; fetch or save it again"
                            : "this is not valid JSON (" + e.getOriginalMessage().replaceFirst("(?s)(: | \\(for ).*",
                                    "")
                                    + "); correct it");
        }
        shapes.removeIf(shape -> !shape.type().equals(type) && !shape.type().equals("Multi" + type));
        if (shapes.isEmpty()) {
            throw new InputException("bad-geojson", Location.of(file), "it holds no " + type
                    + "; name a file that does");
        }
        return shapes;
    }

    /** The geometries of the collection, feature or geometry at the parser. */
    private List<Shape> object() throws IOException {
        List<Shape> shapes = new ArrayList<>();
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return shapes;
        }
        expect(json.currentToken() == JsonToken.START_OBJECT, "a GeoJSON object in { }");
        String type = "";
        Map<String, String> tags = Map.of();
        List<List<Point>> parts = new ArrayList<>();
        for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
            json.nextToken();
            switch (member) {
                case "type" -> type = json.getValueAsString("");
                case "properties" -> tags = tags();
                case "geometry" -> shapes.addAll(object());
                case "coordinates" -> coordinates(parts);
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
        if (!parts.isEmpty()) {
            shapes.add(new Shape(type, parts, Map.of()));
        }
        Map<String, String> given = tags;
        shapes.replaceAll(shape -> shape.tags().isEmpty() ? new Shape(shape.type(), shape.parts(), given) : shape);
        return shapes;
    }

    private Map<String, String> tags() throws IOException {
        Map<String, String> tags = new HashMap<>();
        if (json.currentToken() == JsonToken.START_OBJECT) {
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                tags.put(key.toLowerCase(Locale.ROOT), json.nextToken() == JsonToken.START_ARRAY ? first()
                        : json.getValueAsString(""));
                json.skipChildren();
            }
        }
        tags.replaceAll((key, value) -> value.strip());
        tags.values().removeIf(value -> value.isEmpty() || value.equals("NaN"));
        // GDAL packs the tags that have no column of their own into one.
        PACKED.matcher(tags.getOrDefault("other_tags", "")).results()
                .forEach(tag -> tags.putIfAbsent(tag.group(1), tag.group(2)));
        return tags;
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
