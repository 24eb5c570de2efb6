package org.machinami.io.mesh.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.core.Georeferencing;
import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.geometry.plane.Wgs84;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.scene.Detail;
import org.machinami.scene.Scene;
import org.machinami.scene.Shape;
import org.machinami.scene.Vector;
import org.machinami.text.Json;

/** Writes 3D Tiles 1.1, one tile at a time, so that a city of any size can be written and streamed. */
public final class TilesExporter implements Exporter {
    /** Metres that are wrong while nothing is shown, and while buildings have no facades. */
    private static final double NOTHING = 500;
    private static final double PLAIN = 2;

    /** Metres that a tree or a fitting reaches beyond its foot. */
    private static final double REACH = 25;

    @Override
    public void export(City city, ExportFolder folder) {
        Scene scene = new Scene(city, city.getLastYear());
        Scene.Land land = scene.land();
        Box whole = new Box();
        List<Object> children = new ArrayList<>();
        for (Shape shape : Stream.of(land.terrain(), land.roads(), scene.trees()).flatMap(List::stream)
                .filter(shape -> shape.triangleCount() > 0).toList()) {
            children.add(tile(shape, "land-" + children.size(), 0, whole, folder));
        }
        for (List<Building> group : scene.tiles()) {
            Box box = new Box();
            Map<String, Object> near = tile(scene.buildings(group, Detail.FACADES).bake(prototype -> true),
                    "facades-" + children.size(), 0, box, folder);
            Map<String, Object> far = tile(scene.buildings(group, Detail.MASSING).bake(prototype -> true),
                    "massing-" + children.size(), PLAIN, box, folder);
            far.putAll(Json.object("refine", "REPLACE", "children", List.of(near)));
            children.add(far);
            whole.add(box);
        }
        Json.save(folder, "tileset.json", Json.object("asset",
                Json.object("version", "1.1", "extras",
                        Map.of("credit", Objects.toString(city.getTerrain().getCredit(), ""))),
                "geometricError", 2 * NOTHING, "root",
                Json.object("transform", ontoEarth(Georeferencing.of(city)), "boundingVolume", whole.volume(),
                        "geometricError", NOTHING, "refine", "ADD", "children", children)));
    }

    /** @param parent is made to hold it, and gives it its bounds if it has a child */
    private static Map<String, Object> tile(Shape shape, String name, double error, Box parent, ExportFolder folder) {
        GlbFile file = new GlbFile();
        file.addLayer(shape.name(), Stream.of(shape));
        folder.write("tiles/" + name + ".glb", out -> file.write(out, null, Map.of("tile", name)));
        Box box = new Box();
        shape.meshes().values()
                .forEach(mesh -> IntStream.range(0, mesh.vertexCount()).forEach(i -> box.add(mesh.position(i), 0)));
        shape.instances().values().forEach(
                uses -> uses.forEach(use -> box.add(new Vector(use.frame().x(), use.frame().y(), use.z()), REACH)));
        parent.add(box);
        return Json.object("boundingVolume", (error > 0 ? parent : box).volume(), "geometricError", error, "content",
                Map.of("uri", "tiles/" + name + ".glb"));
    }

    /** By columns: the plane that touches the ellipsoid at the city's origin, turned as the city's grid is. */
    private static List<Double> ontoEarth(Projection projection) {
        Vector origin = onEarth(projection.toLonLat(0, 0));
        Vector east = onEarth(projection.toLonLat(100, 0)).minus(onEarth(projection.toLonLat(-100, 0))).unit();
        Vector up = east.cross(onEarth(projection.toLonLat(0, 100)).minus(onEarth(projection.toLonLat(0, -100))))
                .unit();
        return Stream.of(east, up.cross(east), up, origin)
                .flatMap(column -> Stream.of(column.x(), column.y(), column.z(), column == origin ? 1.0 : 0.0))
                .toList();
    }

    private static Vector onEarth(Point lonLat) {
        double lon = Math.toRadians(lonLat.x());
        double lat = Math.toRadians(lonLat.y());
        double radius = Wgs84.primeVertical(lat);
        return new Vector(StrictMath.cos(lat) * StrictMath.cos(lon), StrictMath.cos(lat) * StrictMath.sin(lon),
                (1 - Wgs84.ECCENTRICITY_SQUARED) * StrictMath.sin(lat)).times(radius);
    }

    /** An upright box that grows. */
    private static final class Box {
        private final double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        private final double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};

        void add(Vector point, double margin) {
            double[] at = {point.x(), point.y(), point.z()};
            for (int axis = 0; axis < at.length; axis++) {
                low[axis] = Math.min(low[axis], Math.floor(at[axis] - margin));
                high[axis] = Math.max(high[axis], Math.ceil(at[axis] + margin));
            }
        }

        void add(Box other) {
            add(new Vector(other.low[0], other.low[1], other.low[2]), 0);
            add(new Vector(other.high[0], other.high[1], other.high[2]), 0);
        }

        /** Its middle, and its three half axes. */
        Map<String, Object> volume() {
            List<Double> box = new ArrayList<>();
            for (int axis = 0; axis < 3; axis++) {
                box.add((low[axis] + high[axis]) / 2);
            }
            for (int axis = 0; axis < 3; axis++) {
                double half = Math.max(1, high[axis] - low[axis]) / 2;
                for (int component = 0; component < 3; component++) {
                    box.add(component == axis ? half : 0);
                }
            }
            return Map.of("box", box);
        }
    }
}
