package org.machinami.io.gis.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.machinami.core.Buildings;
import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.geometry.Point;
import org.machinami.model.History;
import org.machinami.model.Road;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.scene.Detail;
import org.machinami.scene.Mesh;
import org.machinami.scene.Scene;
import org.machinami.scene.Shape;
import org.machinami.scene.Vector;
import org.machinami.text.Json;

/** Writes {@code city.city.json} in UTM: buildings as prisms and with their roofs, and roads as lines. */
public final class CityJsonExporter implements Exporter {
    @Override
    public void export(City city, ExportFolder folder) {
        folder.write("city.city.json", out -> {
            try (JsonGenerator json = new ObjectMapper().createGenerator(out)) {
                json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
                new Document(city, json).write();
            }
        });
    }

    /** One file, while it is written. */
    private static final class Document {
        private static final double MILLIMETRES = 1000;
        /** Places in the list of surfaces. */
        private static final int GROUND = 0;
        private static final int WALL = 1;
        private static final int ROOF = 2;
        /** The z of a face's normal, beyond which it is no wall. */
        private static final double UPWARDS = 0.05;
        private static final double DOWNWARDS = -0.9;
        private static final List<Object> SURFACES = Stream.of("GroundSurface", "WallSurface", "RoofSurface")
                .<Object>map(type -> Map.of("type", type)).toList();
        private final City city;
        private final JsonGenerator json;
        private final Utm utm;
        private final Point origin;
        private final List<long[]> vertices = new ArrayList<>();
        private final Map<List<Long>, Integer> numbers = new HashMap<>();

        Document(City city, JsonGenerator json) {
            this.city = city;
            this.json = json;
            utm = Utm.of(city);
            origin = new Point(Math.rint(utm.fromLocal(0, 0).x()), Math.rint(utm.fromLocal(0, 0).y()));
        }

        void write() throws IOException {
            json.writeStartObject();
            json.writeStringField("type", "CityJSON");
            json.writeStringField("version", "2.0");
            json.writeObjectField("transform", Json.object("scale", Collections.nCopies(3, 1 / MILLIMETRES),
                    "translate", List.of(origin.x(), origin.y(), 0)));
            json.writeObjectField("metadata", Json.object("title", city.getName(), "referenceSystem",
                    "https://www.opengis.net/def/crs/EPSG/0/" + utm.code()));
            json.writeObjectFieldStart("CityObjects");
            for (Road road : Road.of(city)) {
                Link link = road.first();
                json.writeObjectField(link.getId(), Json.object("type", "Road", "attributes",
                        Json.object("class", link.getRoadClass().getLiteral(), "structure",
                                link.getStructure().getLiteral(), "width", link.getWidth(), "year", link.getYear()),
                        "geometry",
                        List.of(Json.object("type", "MultiLineString", "lod", "0", "boundaries",
                                List.of(road.nodes().stream()
                                        .map(node -> vertex(new Vector(node.getX(), node.getY(), node.getZ())))
                                        .toList())))));
            }
            Scene scene = new Scene(city, city.getLastYear());
            for (Building building : History.standing(city.getBuildings(), city.getLastYear())) {
                // Buildings share no corners, so only one's own are looked up.
                numbers.clear();
                json.writeObjectField(building.getId(),
                        Json.object("type", "Building", "attributes",
                                Json.object("function", building.getType(), "storeysAboveGround",
                                        Buildings.floors(building), "measuredHeight",
                                        Json.rounded(Buildings.height(building), 2), "year", building.getYear()),
                                "geometry", List.of(prism(building), surfaces(
                                        scene.buildings(List.of(building), Detail.MASSING).bake(prototype -> true)))));
            }
            json.writeEndObject();
            json.writeObjectField("vertices", vertices);
            json.writeEndObject();
        }

        private Map<String, Object> prism(Building building) {
            List<List<List<Integer>>> faces = new ArrayList<>(List.of(new ArrayList<>(), new ArrayList<>()));
            for (double[] ring : Buildings.footprint(building).rings()) {
                List<Integer> low = corners(ring, building.getFooting());
                List<Integer> high = corners(ring, building.getLevel() + Buildings.height(building));
                for (int i = 0; i < low.size(); i++) {
                    int next = (i + 1) % low.size();
                    faces.add(List.of(List.of(low.get(i), low.get(next), high.get(next), high.get(i))));
                }
                Collections.reverse(low);
                faces.get(0).add(low);
                faces.get(1).add(high);
            }
            return Json.object("type", "Solid", "lod", "1", "boundaries", List.of(faces));
        }

        private List<Integer> corners(double[] ring, double z) {
            return new ArrayList<>(IntStream.range(0, ring.length / 2)
                    .mapToObj(i -> vertex(new Vector(ring[2 * i], ring[2 * i + 1], z))).distinct().toList());
        }

        private Map<String, Object> surfaces(Shape shape) {
            List<Object> faces = new ArrayList<>();
            List<Integer> kinds = new ArrayList<>();
            for (Mesh mesh : shape.meshes().values()) {
                for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                    int each = triangle;
                    List<Integer> corners = IntStream.range(0, 3)
                            .mapToObj(corner -> vertex(mesh.position(mesh.vertex(each, corner)))).distinct().toList();
                    double up = mesh.normal(mesh.vertex(triangle, 0)).z();
                    if (corners.size() == 3) {
                        faces.add(List.of(corners));
                        int belowRoof = up < DOWNWARDS ? GROUND : WALL;
                        kinds.add(up > UPWARDS ? ROOF : belowRoof);
                    }
                }
            }
            return Json.object("type", "MultiSurface", "lod", "2", "boundaries", faces, "semantics",
                    Json.object("surfaces", SURFACES, "values", kinds));
        }

        private int vertex(Vector at) {
            Point place = utm.fromLocal(at.x(), at.y());
            long[] whole = DoubleStream.of(place.x() - origin.x(), place.y() - origin.y(), at.z())
                    .mapToLong(metres -> Math.round(metres * MILLIMETRES)).toArray();
            return numbers.computeIfAbsent(Arrays.stream(whole).boxed().toList(), key -> {
                vertices.add(whole);
                return vertices.size() - 1;
            });
        }
    }
}
