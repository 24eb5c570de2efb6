package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.core.io.RoadLines;
import org.machinami.geodata.Omissions;
import org.machinami.geodata.Tags;

/** Reads the lines of a GeoJSON file as roads, classed by their {@code highway} or {@code class} property. */
public final class GeoJsonImporter implements Importer<RoadLines> {
    @Override
    public Class<RoadLines> type() {
        return RoadLines.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return GeoJsonFile.recognises(file, head);
    }

    @Override
    public RoadLines read(Path file, ImportContext context) throws IOException {
        GeoJsonFile map = GeoJsonFile.read(file, GeoShape.LINE);
        Omissions omissions = new Omissions(file);
        List<RoadLines.Line> lines = new ArrayList<>();
        for (GeoShape shape : map.select(Omissions.Features.ROADS, omissions)) {
            String roadClass = Tags.first(shape.tags(), "highway", "class").map(Map.Entry::getValue).orElse("");
            shape.parts().forEach(part -> lines.add(new RoadLines.Line(roadClass, part, shape.tags())));
        }
        omissions.list().forEach(context::leaveOut);
        return new RoadLines(lines, map.isInDegrees());
    }
}
