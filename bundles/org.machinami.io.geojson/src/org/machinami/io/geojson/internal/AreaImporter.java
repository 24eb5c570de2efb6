package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.machinami.core.io.Areas;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.geodata.Cause;
import org.machinami.geodata.Omissions;

/** Reads the polygons of a GeoJSON file. */
public final class AreaImporter implements Importer<Areas> {
    @Override
    public Class<Areas> type() {
        return Areas.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return GeoJsonFile.recognises(file, head);
    }

    @Override
    public Areas read(Path file, ImportContext context) throws IOException {
        Map<Boolean, List<GeoShape>> byIsPolygon = GeoJsonFile.polygons(file).shapes().stream()
                .collect(Collectors.partitioningBy(shape -> shape.type().equals(GeoShape.POLYGON)));
        Omissions omissions = new Omissions(file);
        byIsPolygon.getOrDefault(false, List.of())
                .forEach(shape -> omissions.add(Omissions.Features.FEATURES, Cause.OTHER_GEOMETRY));
        omissions.list().forEach(context::leaveOut);
        return new Areas(byIsPolygon.getOrDefault(true, List.of()).stream().map(GeoShape::parts).toList());
    }
}
