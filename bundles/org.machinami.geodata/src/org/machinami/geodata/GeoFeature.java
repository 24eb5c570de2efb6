package org.machinami.geodata;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.io.ExportFolder;
import org.machinami.geometry.Point;
import org.machinami.geometry.plane.GridPolygons;
import org.machinami.model.Attachments;
import org.machinami.model.city.Attachment;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.model.city.Node;
import org.machinami.text.Json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;

/** Writes the members of one feature: first its properties, then its geometry. */
public record GeoFeature(JsonGenerator json, UnaryOperator<Point> toDegrees) {
    private static final int DECIMALS = 8;
    private static final double STEPS_IN_DEGREE = 1e8;

    /** Writes the members of one feature. */
    @FunctionalInterface
    public interface Writer<T> {
        void write(GeoFeature feature, T item) throws IOException;
    }

    /** Writes a file of RFC 7946, with one feature on each line; or nothing, if there are no items. */
    public static <T> void collection(City city, ExportFolder folder, String name, List<T> items, Writer<T> writer) {
        if (items.isEmpty()) {
            return;
        }
        folder.write(name + ".geojson", out -> {
            try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
                json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
                json.enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
                // Features are written as values of their own, which is how Jackson allows a line for each.
                json.setRootValueSeparator(new SerializedString(",\n"));
                json.writeRaw("{\"type\":\"FeatureCollection\",\"features\":[\n");
                GeoFeature feature = new GeoFeature(json, Antimeridian.unbroken(city));
                for (T item : items) {
                    json.writeStartObject();
                    json.writeStringField("type", "Feature");
                    writer.write(feature, item);
                    json.writeEndObject();
                }
                json.writeRaw("\n]}\n");
            }
        });
    }

    /** Opens the properties with some texts and numbers. One that is not finite is null. */
    public GeoFeature of(Map<String, Object> properties) throws IOException {
        json.writeObjectFieldStart("properties");
        for (Map.Entry<String, Object> entry : properties.entrySet()) {
            json.writeFieldName(entry.getKey());
            Json.write(json, entry.getValue());
        }
        return this;
    }

    /** Opens the properties with those that every element has. */
    public GeoFeature of(Element element) throws IOException {
        json.writeObjectFieldStart("properties");
        return text("id", element.getId());
    }

    /** What plugins have noted of it. */
    public GeoFeature attachments(Element element) throws IOException {
        for (Attachment attachment : Attachments.of(element)) {
            text(attachment.getName(), attachment.getValue());
        }
        return this;
    }

    public GeoFeature text(String name, @Nullable String value) throws IOException {
        json.writeStringField(name, value);
        return this;
    }

    public GeoFeature number(String name, double value, int places) throws IOException {
        json.writeNumberField(name, decimal(value, places));
        return this;
    }

    /** Its year, and the rule that made it. */
    public GeoFeature origin(Element element) throws IOException {
        return number("year", element.getYear(), 0)
                .text("rule", element.getOrigin() == null ? "" : element.getOrigin().getRule());
    }

    public GeoFeature id(String name, @Nullable Element other) throws IOException {
        return text(name, other == null ? null : other.getId());
    }

    public GeoFeature ids(String name, List<? extends Element> others) throws IOException {
        json.writeArrayFieldStart(name);
        for (Element other : others) {
            json.writeString(other.getId());
        }
        json.writeEndArray();
        return this;
    }

    public void line(List<Node> nodes) throws IOException {
        beginGeometry("LineString");
        for (Node node : nodes) {
            beginPosition(toDegrees.apply(new Point(node.getX(), node.getY())));
            json.writeNumber(decimal(node.getZ(), 2));
            json.writeEndArray();
        }
        endGeometry();
    }

    /** @param rings x and y in turn */
    public void polygon(double[][] rings) throws IOException {
        beginGeometry("Polygon");
        List<List<Point>> inDegrees = Arrays.stream(rings).map(ring -> IntStream.range(0, ring.length / 2)
                .mapToObj(i -> toDegrees.apply(new Point(ring[2 * i], ring[2 * i + 1]))).toList()).toList();
        for (List<Point> ring : GridPolygons.rounded(inDegrees, STEPS_IN_DEGREE)) {
            json.writeStartArray();
            for (Point corner : ring) {
                beginPosition(corner);
                json.writeEndArray();
            }
            json.writeEndArray();
        }
        endGeometry();
    }

    private void beginGeometry(String type) throws IOException {
        json.writeEndObject();
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", type);
        json.writeArrayFieldStart("coordinates");
    }

    private void endGeometry() throws IOException {
        json.writeEndArray();
        json.writeEndObject();
    }

    private void beginPosition(Point place) throws IOException {
        json.writeStartArray();
        json.writeNumber(decimal(place.x(), DECIMALS));
        json.writeNumber(decimal(place.y(), DECIMALS));
    }

    private static BigDecimal decimal(double value, int places) {
        double scale = 1;
        for (int place = 0; place < places; place++) {
            scale *= 10;
        }
        return BigDecimal.valueOf(Math.round(value * scale), places);
    }
}
