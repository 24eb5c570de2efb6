package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.core.io.RoadLines;

/** Reads the lines of a GeoJSON file as roads, classed by their {@code highway} or {@code class} property. */
public final class GeoJsonImporter implements Importer<RoadLines> {
    @Override
    public Class<RoadLines> type() {
        return RoadLines.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return ShapeReader.recognises(file, head);
    }

    @Override
    public RoadLines read(Path file, ImportContext context) throws IOException {
        List<ShapeReader.Shape> shapes = ShapeReader.read(file, "LineString");
        List<RoadLines.Line> lines = new ArrayList<>();
        shapes.forEach(shape -> shape.parts()
                .forEach(part -> lines.add(new RoadLines.Line(shape.roadClass(), part, shape.tags()))));
        return new RoadLines(lines, shapes.stream().allMatch(ShapeReader.Shape::fitsDegrees));
    }
}
