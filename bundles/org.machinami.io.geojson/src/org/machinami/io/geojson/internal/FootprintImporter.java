package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

import org.machinami.core.io.BuildingOutlines;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;

/** Reads the polygons of a GeoJSON file as buildings. */
public final class FootprintImporter implements Importer<BuildingOutlines> {
    @Override
    public Class<BuildingOutlines> type() {
        return BuildingOutlines.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return ShapeReader.recognises(file, head);
    }

    @Override
    public BuildingOutlines read(Path file, ImportContext context) throws IOException {
        List<ShapeReader.Shape> shapes = ShapeReader.polygons(file);
        // A whole map has woods and lakes too.
        boolean isMap = shapes.stream().anyMatch(shape -> shape.tags().containsKey("building"));
        return new BuildingOutlines(
                shapes.stream().filter(shape -> !isMap || !shape.tags().getOrDefault("building", "no").equals("no"))
                        .map(shape -> new BuildingOutlines.Footprint(shape.parts().get(0), shape.tags())).toList());
    }
}
