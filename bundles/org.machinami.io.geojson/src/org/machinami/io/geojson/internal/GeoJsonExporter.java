package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;

import org.machinami.core.Georeferencing;
import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.model.Road;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;

/** Writes RFC 7946 GeoJSON, with one feature on each line. */
public final class GeoJsonExporter implements Exporter {
    @Override
    public void export(City city, ExportFolder folder) {
        Projection projection = Georeferencing.of(city);
        collection(folder, "roads.geojson", Road.of(city), (json, road) -> road(json, road, projection));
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
        json.writeStringField("rule", link.getOrigin() == null ? "" : link.getOrigin().getRule());
        json.writeEndObject();
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", "LineString");
        json.writeArrayFieldStart("coordinates");
        for (Node node : road.nodes()) {
            Point place = projection.toLonLat(node.getX(), node.getY());
            json.writeStartArray();
            json.writeNumber(decimal(place.x(), 8));
            json.writeNumber(decimal(place.y(), 8));
            json.writeNumber(decimal(node.getZ(), 2));
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static BigDecimal decimal(double value, int places) {
        return BigDecimal.valueOf(Math.round(value * StrictMath.pow(10, places)), places);
    }
}
