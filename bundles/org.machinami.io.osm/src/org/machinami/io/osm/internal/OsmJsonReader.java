package org.machinami.io.osm.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.text.InputFiles;
import org.machinami.text.Json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;

/** Reads the elements of OpenStreetMap's JSON, one at a time. */
record OsmJsonReader(JsonParser json, Path file, OsmFile.Visitor visitor) {
    /** Nodes whose ids a reply leaves out are told apart by their places, which have seven decimals. */
    private static final double STEPS_IN_DEGREE = 1e7;

    static void read(InputStream in, Path file, OsmFile.Visitor visitor) throws IOException {
        try (JsonParser json = new ObjectMapper().createParser(InputFiles.reader(in))) {
            new OsmJsonReader(json, file, visitor).reply();
        } catch (JsonProcessingException e) {
            throw Json.fault("bad-osm", file, e);
        }
    }

    private void reply() throws IOException {
        json.nextToken();
        for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
            boolean isList = json.nextToken() == JsonToken.START_ARRAY;
            if (member.equals("remark")) {
                visitor.remark(json.getValueAsString("").strip());
            }
            while (member.equals("elements") && isList && json.nextToken() != JsonToken.END_ARRAY) {
                JsonLocation at = json.currentTokenLocation();
                JsonNode element = json.readValueAsTree();
                element(element, Location.of(file, at.getLineNr(), at.getColumnNr()));
            }
            json.skipChildren();
        }
    }

    private void element(JsonNode element, Location location) {
        Map<String, String> tags = new HashMap<>();
        element.path("tags").properties().forEach(tag -> tags.put(tag.getKey(), tag.getValue().asText()));
        switch (element.path("type").asText()) {
            case "node" -> {
                place(id(element.path("id"), location), element, location);
                if (!tags.isEmpty()) {
                    visitor.taggedNode();
                }
            }
            case "way" -> visitor.way(nodes(element, location), tags);
            case "relation" -> visitor.relation(tags);
            case "" -> throw fault(location);
            default -> {
                // Overpass has counts and areas of its own.
            }
        }
    }

    /** Overpass may give the places with the way, and then need not give the ids. */
    private long[] nodes(JsonNode way, Location location) {
        JsonNode ids = way.path("nodes");
        JsonNode places = way.path("geometry");
        long[] nodes = new long[Math.max(ids.size(), places.size())];
        for (int i = 0; i < nodes.length; i++) {
            JsonNode place = places.path(i);
            nodes[i] = ids.isEmpty() ? idOfPlace(place) : id(ids.path(i), location);
            if (place.isObject()) {
                place(nodes[i], place, location);
            }
        }
        return nodes;
    }

    /** Far below every real id. A place that is not given gets one that no node has. */
    private static long idOfPlace(JsonNode place) {
        if (!place.isObject()) {
            return Long.MIN_VALUE;
        }
        long lon = Math.round((place.path("lon").asDouble() + 180) * STEPS_IN_DEGREE);
        long lat = Math.round((place.path("lat").asDouble() + 90) * STEPS_IN_DEGREE);
        return Long.MIN_VALUE + 1 + (lat << Integer.SIZE | lon);
    }

    private static long id(JsonNode id, Location location) {
        if (!id.canConvertToLong()) {
            throw fault(location);
        }
        return id.asLong();
    }

    private void place(long id, JsonNode place, Location location) {
        double lon = place.path("lon").asDouble(Double.NaN);
        double lat = place.path("lat").asDouble(Double.NaN);
        if (!OsmFile.isOnEarth(lon, lat)) {
            throw fault(location);
        }
        visitor.node(id, lon, lat);
    }

    private static InputException fault(Location location) {
        return new InputException("bad-osm", location,
                "this element needs a type, whole ids, and for a node a longitude and a latitude in degrees; correct "
                + "it");
    }
}
