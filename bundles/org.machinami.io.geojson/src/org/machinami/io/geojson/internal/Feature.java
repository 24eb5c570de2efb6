package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.model.city.Element;
import org.machinami.model.city.Node;

import com.fasterxml.jackson.core.JsonGenerator;

/** Writes the members of one feature: first its properties, then its geometry. */
record Feature(JsonGenerator json, Projection projection) {
    /** Opens the properties with those that every element has. */
    Feature of(Element element) throws IOException {
        json.writeObjectFieldStart("properties");
        return text("id", element.getId());
    }

    Feature text(String name, @Nullable String value) throws IOException {
        json.writeStringField(name, value);
        return this;
    }

    Feature number(String name, double value, int places) throws IOException {
        json.writeNumberField(name, decimal(value, places));
        return this;
    }

    /** Its year, and the rule that made it. */
    Feature origin(Element element) throws IOException {
        return number("year", element.getYear(), 0)
                .text("rule", element.getOrigin() == null ? "" : element.getOrigin().getRule());
    }

    Feature id(String name, @Nullable Element other) throws IOException {
        return text(name, other == null ? null : other.getId());
    }

    Feature ids(String name, List<? extends Element> others) throws IOException {
        json.writeArrayFieldStart(name);
        for (Element other : others) {
            json.writeString(other.getId());
        }
        json.writeEndArray();
        return this;
    }

    void line(List<Node> nodes) throws IOException {
        beginGeometry("LineString");
        for (Node node : nodes) {
            beginPosition(node.getX(), node.getY());
            json.writeNumber(decimal(node.getZ(), 2));
            json.writeEndArray();
        }
        endGeometry();
    }

    /** @param rings x and y in turn */
    void polygon(double[][] rings) throws IOException {
        beginGeometry("Polygon");
        for (double[] ring : rings) {
            json.writeStartArray();
            for (int i = 0; i <= ring.length; i += 2) {
                beginPosition(ring[i % ring.length], ring[i % ring.length + 1]);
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

    private void beginPosition(double x, double y) throws IOException {
        Point place = projection.toLonLat(x, y);
        json.writeStartArray();
        json.writeNumber(decimal(place.x(), 8));
        json.writeNumber(decimal(place.y(), 8));
    }

    private static BigDecimal decimal(double value, int places) {
        return BigDecimal.valueOf(Math.round(value * StrictMath.pow(10, places)), places);
    }
}
