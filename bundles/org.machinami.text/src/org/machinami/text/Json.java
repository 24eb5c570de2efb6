package org.machinami.text;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ExportFolder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;

/** Prints maps, lists, numbers and text as indented JSON. A number that is not finite becomes null. */
public final class Json {
    private Json() {
    }

    public static String print(Object value) {
        StringWriter text = new StringWriter();
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
            json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER).withArrayEmptySeparator(""))
                    .withObjectIndenter(indenter).withArrayIndenter(indenter));
            write(json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    public static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            json.writeNull();
        } else {
            json.writeObject(value);
        }
    }

    /** The error for a file that a parser has refused. */
    public static InputException fault(String code, Path file, JsonProcessingException refusal) {
        JsonLocation at = refusal.getLocation();
        Location location = at == null ? Location.of(file) : Location.of(file, at.getLineNr(), at.getColumnNr());
        String cause = String.valueOf(refusal.getOriginalMessage());
        if (cause.contains("end-of-input")) {
            return new InputException(code, location, "the file is cut short here; fetch or save it again");
        }
        return new InputException(code, location,
                "this is not valid JSON (" + cause.replaceFirst("(?s)(: | \\(for |, from ).*", "") + "); correct it");
    }

    /** To some decimal places; NaN stays. */
    public static Object rounded(double value, int places) {
        return Double.isFinite(value) ? BigDecimal.valueOf(Math.round(value * StrictMath.pow(10, places)), places)
                : Double.valueOf(Double.NaN);
    }

    public static void save(ExportFolder folder, String name, Object value) {
        folder.write(name, out -> out.write(print(value).getBytes(StandardCharsets.UTF_8)));
    }

    /** An object that keeps its order, from names and values in turn. */
    public static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
        }
        return object;
    }
}
