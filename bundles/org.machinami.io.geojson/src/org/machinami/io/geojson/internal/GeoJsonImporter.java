package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.core.io.InputFiles;
import org.machinami.core.io.RoadLines;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;

/** Reads the lines of a GeoJSON file as roads, classed by their {@code highway} or {@code class} property. */
public final class GeoJsonImporter implements Importer<RoadLines> {
    @Override
    public Class<RoadLines> type() {
        return RoadLines.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return InputFiles.preview(head).stripLeading().startsWith("{")
                || file.toString().toLowerCase(Locale.ROOT).endsWith("json");
    }

    @Override
    public RoadLines read(Path file, ImportContext context) throws IOException {
        List<RoadLines.Line> lines = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(InputFiles.text(file))) {
            // Python writes a missing number in a property as NaN.
            json.enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature());
            // One collection, or one feature after another as in newline-delimited files.
            while (json.nextToken() != null) {
                lines.addAll(new LineReader(json, file).object());
            }
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new InputException("bad-geojson", at == null ? Location.of(file)
                    : Location.of(file, at.getLineNr(), at.getColumnNr()),
                    e instanceof JsonEOFException ? "the file is cut short here; fetch or save it again"
                            : "this is not valid JSON (" + e.getOriginalMessage().replaceFirst("(?s)(: | \\(for ).*",
                                    "") + "); correct it");
        }
        if (lines.isEmpty()) {
            throw new InputException("bad-geojson", Location.of(file),
                    "it holds no LineString; name a GeoJSON file of roads");
        }
        return new RoadLines(lines, lines.stream().flatMap(line -> line.points().stream())
                .allMatch(point -> Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 90));
    }
}
