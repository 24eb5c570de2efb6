package org.machinami.io.mesh.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.machinami.core.Georeferencing;
import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.geometry.Point;
import org.machinami.model.city.City;
import org.machinami.model.city.Georeference;
import org.machinami.scene.Scene;

/** Writes {@code city.glb}. */
public final class GlbExporter implements Exporter {
    /** The buildings' share of a file of under 100 MB. */
    private static final long MAX_TRIANGLES = 950_000;
    /** A prototype of fewer triangles is copied, since a node for each window would make the file slow to open. */
    private static final long WORTH_A_NODE = 30;

    @Override
    public void export(City city, ExportFolder folder) {
        Scene scene = new Scene(city, city.getLastYear());
        GlbFile file = new GlbFile();
        file.addLayer("terrain", Stream.of(scene.terrain()));
        file.addLayer("roads", Stream.of(scene.roads()));
        file.addLayer("trees", Stream.of(scene.trees()));
        file.addLayer("buildings", scene.buildingsWithin(MAX_TRIANGLES)
                .map(tile -> tile.bake(prototype -> prototype.triangleCount() < WORTH_A_NODE)));
        String credit = city.getTerrain().getCredit();
        folder.write("city.glb", out -> file.write(out, credit == null || credit.isBlank() ? null : credit,
                extras(city)));
    }

    private static Map<String, Object> extras(City city) {
        Map<String, Object> extras = new LinkedHashMap<>();
        extras.put("year", city.getLastYear());
        Georeference place = city.getGeoreference();
        if (place != null) {
            Point origin = Georeferencing.of(city).toLonLat(0, 0);
            extras.put("georeference", new TreeMap<>(Map.of("projection", place.getProjection(),
                    "easting", place.getEasting(), "northing", place.getNorthing(),
                    "lon", Math.rint(origin.x() * 1e8) / 1e8, "lat", Math.rint(origin.y() * 1e8) / 1e8)));
        }
        return extras;
    }
}
