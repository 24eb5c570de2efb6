package org.machinami.io.osm.internal;

import java.io.IOException;
import java.nio.file.Path;

import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.core.io.RoadLines;
import org.machinami.geodata.Omissions;

/** Reads the highways of an OpenStreetMap file. */
public final class OsmRoadImporter implements Importer<RoadLines> {
    @Override
    public Class<RoadLines> type() {
        return RoadLines.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return OsmFile.recognises(file, head);
    }

    @Override
    public RoadLines read(Path file, ImportContext context) throws IOException {
        return new RoadLines(Ways.of(Omissions.Features.ROADS, file, context).stream()
                .map(way -> new RoadLines.Line(way.tags().getOrDefault("highway", ""), way.points(), way.tags()))
                .toList(), true);
    }
}
