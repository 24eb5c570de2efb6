package org.machinami.io.osm.internal;

import java.io.IOException;
import java.nio.file.Path;

import org.machinami.core.io.BuildingOutlines;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.geodata.Omissions;

/** Reads the buildings of an OpenStreetMap file that are one closed way. */
public final class OsmBuildingImporter implements Importer<BuildingOutlines> {
    @Override
    public Class<BuildingOutlines> type() {
        return BuildingOutlines.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return OsmFile.recognises(file, head);
    }

    @Override
    public BuildingOutlines read(Path file, ImportContext context) throws IOException {
        return new BuildingOutlines(Ways.of(Omissions.Features.BUILDINGS, file, context).stream()
                .map(way -> new BuildingOutlines.Footprint(way.points(), way.tags())).toList());
    }
}
