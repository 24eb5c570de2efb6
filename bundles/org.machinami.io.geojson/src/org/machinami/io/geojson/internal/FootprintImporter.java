package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.machinami.core.io.BuildingOutlines;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.geodata.Cause;
import org.machinami.geodata.Omissions;
import org.machinami.geometry.Point;

/** Reads the polygons of a GeoJSON file as buildings. */
public final class FootprintImporter implements Importer<BuildingOutlines> {
    @Override
    public Class<BuildingOutlines> type() {
        return BuildingOutlines.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return GeoJsonFile.recognises(file, head);
    }

    @Override
    public BuildingOutlines read(Path file, ImportContext context) throws IOException {
        Omissions omissions = new Omissions(file);
        List<BuildingOutlines.Footprint> footprints = new ArrayList<>();
        for (GeoShape shape : GeoJsonFile.polygons(file).select(Omissions.Features.BUILDINGS, omissions)) {
            for (List<List<Point>> rings : shape.groups()) {
                footprints.add(new BuildingOutlines.Footprint(rings.get(0), shape.tags()));
                rings.stream().skip(1).forEach(hole -> omissions.add(Omissions.Features.COURTYARDS, Cause.COURTYARD));
            }
        }
        omissions.list().forEach(context::leaveOut);
        return new BuildingOutlines(footprints);
    }
}
