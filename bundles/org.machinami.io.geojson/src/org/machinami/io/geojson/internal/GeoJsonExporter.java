package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;

import org.machinami.core.Georeferencing;
import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.model.BlockState;
import org.machinami.model.History;
import org.machinami.model.Neighbourhood;
import org.machinami.model.Road;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Ring;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;

/** Writes RFC 7946 GeoJSON, with one feature on each line. */
public final class GeoJsonExporter implements Exporter {
    @Override
    public void export(City city, ExportFolder folder) {
        Projection projection = Georeferencing.of(city);
        collection(folder, "roads.geojson", Road.of(city), (json, road) -> road(json, road, projection));
        int year = city.getLastYear();
        Neighbourhood neighbourhood = new Neighbourhood(city, year);
        collection(folder, "blocks.geojson",
                city.getBlocks().stream().filter(block -> History.stands(block, year)).toList(), (json, block) -> {
                    blockProperties(json, block, year, neighbourhood.of(block));
                    outline(json, block, projection);
                });
    }

    /** Writes the members of one feature. */
    private interface FeatureWriter<T> {
        void write(JsonGenerator json, T item) throws IOException;
    }

    private static <T> void collection(ExportFolder folder, String name, List<T> items, FeatureWriter<T> writer) {
        if (items.isEmpty()) {
            return;
        }
        folder.write(name, out -> {
            try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
                json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
                json.enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
                // Features are written as values of their own, which is how Jackson allows a line for each.
                json.setRootValueSeparator(new SerializedString(",\n"));
                json.writeRaw("{\"type\":\"FeatureCollection\",\"features\":[\n");
                for (T item : items) {
                    json.writeStartObject();
                    json.writeStringField("type", "Feature");
                    writer.write(json, item);
                    json.writeEndObject();
                }
                json.writeRaw("\n]}\n");
            }
        });
    }

    private static void road(JsonGenerator json, Road road, Projection projection) throws IOException {
        Link link = road.first();
        json.writeObjectFieldStart("properties");
        json.writeStringField("id", link.getId());
        json.writeStringField("class", link.getRoadClass().getLiteral());
        json.writeStringField("structure", link.getStructure().getLiteral());
        json.writeNumberField("width", decimal(link.getWidth(), 2));
        json.writeNumberField("year", link.getYear());
        json.writeStringField("rule", rule(link));
        json.writeEndObject();
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", "LineString");
        json.writeArrayFieldStart("coordinates");
        for (Node node : road.nodes()) {
            json.writeStartArray();
            lonLat(json, node, projection);
            json.writeNumber(decimal(node.getZ(), 2));
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void blockProperties(JsonGenerator json, Block block, int year, List<Block> neighbours)
            throws IOException {
        json.writeObjectFieldStart("properties");
        json.writeStringField("id", block.getId());
        json.writeNumberField("year", block.getYear());
        json.writeStringField("rule", rule(block));
        for (BlockState state : BlockState.values()) {
            json.writeNumberField(state.label(), decimal(state.of(block, year), 3));
        }
        json.writeStringField("parent", block.getParent() == null ? null : block.getParent().getId());
        json.writeArrayFieldStart("neighbours");
        for (Block neighbour : neighbours) {
            json.writeString(neighbour.getId());
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void outline(JsonGenerator json, Block block, Projection projection) throws IOException {
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", "Polygon");
        json.writeArrayFieldStart("coordinates");
        for (Ring ring : block.getRings()) {
            json.writeStartArray();
            for (int i = 0; i <= ring.getNodes().size(); i++) {
                json.writeStartArray();
                lonLat(json, ring.getNodes().get(i % ring.getNodes().size()), projection);
                json.writeEndArray();
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static String rule(Element element) {
        return element.getOrigin() == null ? "" : element.getOrigin().getRule();
    }

    private static void lonLat(JsonGenerator json, Node node, Projection projection) throws IOException {
        Point place = projection.toLonLat(node.getX(), node.getY());
        json.writeNumber(decimal(place.x(), 8));
        json.writeNumber(decimal(place.y(), 8));
    }

    private static BigDecimal decimal(double value, int places) {
        return BigDecimal.valueOf(Math.round(value * StrictMath.pow(10, places)), places);
    }
}
