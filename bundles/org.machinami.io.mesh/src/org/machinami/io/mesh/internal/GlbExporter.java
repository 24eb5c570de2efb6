package org.machinami.io.mesh.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.machinami.core.Georeferencing;
import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.geometry.Point;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.model.city.Georeference;
import org.machinami.scene.Mesh;
import org.machinami.scene.Scene;

/** Writes {@code city.glb}. */
public final class GlbExporter implements Exporter {
    /** About what makes a file of 90 MB. */
    private static final long MAX_TRIANGLES = 1_400_000;
    /** Beyond this, kerbs, markings and trees would make a file that no viewer opens. 3D Tiles keep them. */
    private static final int MOST_BUILDINGS = 60_000;
    /** A prototype of fewer triangles is copied, since a node for each window would make the file slow to open. */
    private static final long WORTH_A_NODE = 30;

    @Override
    public void export(City city, ExportFolder folder) {
        Scene scene = new Scene(city, city.getLastYear());
        GlbFile file = new GlbFile();
        boolean isVast = History.standing(city.getBuildings(), city.getLastYear()).size() > MOST_BUILDINGS;
        Scene.Land land = isVast ? new Scene.Land(scene.draft(), List.of()) : scene.land();
        file.addLayer("terrain", land.terrain().stream());
        file.addLayer("roads", land.roads().stream());
        file.addLayer("trees", isVast ? Stream.of() : scene.trees().stream());
        long left = MAX_TRIANGLES - Stream.concat(land.terrain().stream(), land.roads().stream())
                .flatMap(shape -> shape.meshes().values().stream()).mapToLong(Mesh::triangleCount).sum();
        file.addLayer("buildings", scene.buildingsWithin(isVast ? 0 : left)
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
