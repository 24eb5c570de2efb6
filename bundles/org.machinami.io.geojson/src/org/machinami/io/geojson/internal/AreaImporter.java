package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

import org.machinami.core.InputException;
import org.machinami.core.Location;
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
        List<ShapeReader.Shape> shapes = ShapeReader.read(file, "Polygon");
        if (!shapes.stream().allMatch(ShapeReader.Shape::fitsDegrees)) {
            throw new InputException("bad-geojson", Location.of(file),
                    "its coordinates are no longitudes and latitudes; export it in WGS 84 (EPSG:4326)");
        }
        return new Areas(shapes.stream().map(ShapeReader.Shape::parts).toList());
    }
}
