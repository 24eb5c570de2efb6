package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.nio.file.Path;

import org.machinami.core.io.Areas;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;

/** Reads the polygons of a GeoJSON file. */
public final class AreaImporter implements Importer<Areas> {
    @Override
    public Class<Areas> type() {
        return Areas.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return ShapeReader.recognises(file, head);
    }

    @Override
    public Areas read(Path file, ImportContext context) throws IOException {
        return new Areas(ShapeReader.polygons(file).stream().map(ShapeReader.Shape::parts).toList());
    }
}
