package org.machinami.scene.internal;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

import org.machinami.core.Workers;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.land.Walls;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Lot;
import org.machinami.scene.Mesh;
import org.machinami.scene.Shape;
import org.machinami.scene.Vector;

/**
 * The terrain, cut and filled. It has a hole for every road on the ground and meets its edges, so no road can lie under
 * it; and along every wall it lies between the foundation's foot and the floor.
 */
public final class GradedGround {
    /** Away from the town, the grid has at most this many lines each way. */
    private static final int MAX_LINES = 200;
    /** Metres that the ground stays below a road's edge, and below a floor. */
    private static final double BELOW_ROAD = 0.015;
    private static final double BELOW_FLOOR = 0.2;
    /** Before a street front, the ground is filled by up to this much to reach the door. */
    private static final double MAX_FILL = 1;

    /** In a larger city the ground is not fitted to each wall. The foundations reach into it all the same. */
    private static final int MOST_PADS = 20_000;

    private final Ground ground;
    private final Earthworks earthworks;
    private final Shore shore;
    private final Rectangle2D town;
    private final PolygonIndex<Cover> covers;
    private final Triangulation tin = new Triangulation();

    public GradedGround(City city, int year, Earthworks earthworks) {
        ground = new Ground(city.getTerrain());
        this.earthworks = earthworks;
        shore = new Shore(ground);
        town = Tiles.town(city, year);
        covers = Cover.of(city, year);
        Vector down = new Vector(0, 0, -BELOW_ROAD);
        earthworks.edges().forEach(edge -> tin.addLine(edge[0].plus(down), edge[1].plus(down), true));
        earthworks.limits().forEach(line -> tin.addLine(line[0], line[1], false));
        earthworks.toes().forEach(toe -> addPoint(toe.x(), toe.y()));
        shore.trace((from, to) -> tin.addLine(from, to, false));
        for (Lot lot : Cover.openLots(city, year)) {
            new Outline(lot.getOutline()).sides().forEach(this::drape);
        }
        List<Building> buildings = History.standing(city.getBuildings(), year);
        Workers.map(buildings.size() > MOST_PADS ? List.<Building>of() : buildings, this::pads)
                .forEach(pads -> pads.forEach(this::addRing));
        addGrid();
    }

    private Vector graded(Point point) {
        return new Vector(point.x(), point.y(), earthworks.height(point.x(), point.y()));
    }

    private void drape(Segment side) {
        int pieces = (int) Math.ceil(2 * side.length() / ground.cellSize());
        for (int i = 0; i < pieces; i++) {
            tin.addLine(graded(side.at((double) i / pieces)), graded(side.at((i + 1.0) / pieces)), false);
        }
    }

    private List<Vector[]> pads(Building building) {
        double top = building.getLevel() - BELOW_FLOOR;
        return building.getMasses().stream().filter(mass -> mass.getFirstFloor() == 0).map(mass -> {
            List<Segment> walls = Walls.frame(building).toWorld(Outline.of(Walls.corners(mass))).sides();
            Vector[] ring = new Vector[walls.size()];
            Arrays.setAll(ring, i -> {
                Vector at = graded(walls.get(i).from());
                double z = i < 2 && at.z() > top - MAX_FILL ? top : Math.max(building.getFooting() + 0.1, at.z());
                return new Vector(at.x(), at.y(), Math.min(top, z));
            });
            return ring;
        }).toList();
    }

    private void addRing(Vector[] ring) {
        for (int i = 0; i < ring.length; i++) {
            tin.addLine(ring[i], ring[(i + 1) % ring.length], false);
        }
    }

    private void addPoint(double x, double y) {
        if (ground.contains(x, y) && !earthworks.isPaved(x, y)) {
            tin.addPoint(graded(new Point(x, y)));
        }
    }

    private void addGrid() {
        int stride = 1 + Math.max(ground.columns(), ground.rows()) / (MAX_LINES + MAX_LINES / 2);
        for (int row = 0; row < ground.rows(); row++) {
            for (int column = 0; column < ground.columns(); column++) {
                if (row % stride == 0 && column % stride == 0 || town.contains(ground.x(column), ground.y(row))) {
                    addPoint(ground.x(column), ground.y(row));
                }
            }
        }
        for (Segment side : Outline.of(ground.west(), ground.south(), ground.east(), ground.south(), ground.east(),
                ground.north(), ground.west(), ground.north()).sides()) {
            int pieces = (int) Math.ceil(side.length() / ground.cellSize() / stride);
            for (int i = 0; i < pieces; i++) {
                tin.addLine(graded(side.at((double) i / pieces)), graded(side.at((i + 1.0) / pieces)), false);
            }
        }
    }

    public List<Shape> shapes() {
        int[] triangles = tin.triangles();
        List<Optional<Cover>> kinds = Workers.map(triangles.length / 3, i -> cover(middle(triangles, i)));
        Vector[] normals = new Vector[tin.cornerCount()];
        Arrays.fill(normals, new Vector(0, 0, 1e-9));
        for (int i = 0; i < kinds.size(); i++) {
            Vector a = tin.position(triangles[3 * i]);
            Vector normal = tin.position(triangles[3 * i + 1]).minus(a).cross(tin.position(triangles[3 * i + 2])
                    .minus(a));
            for (int corner = 3 * i; corner < 3 * i + 3 && kinds.get(i).isPresent(); corner++) {
                normals[triangles[corner]] = normals[triangles[corner]].plus(normal);
            }
        }
        Tiles tiles = new Tiles("terrain", town);
        Map<List<Object>, Map<Integer, Integer>> vertices = new HashMap<>();
        for (int i = 0; i < kinds.size(); i++) {
            if (kinds.get(i).isPresent()) {
                Cover cover = kinds.get(i).get();
                Vector middle = middle(triangles, i);
                Mesh mesh = tiles.at(middle.x(), middle.y()).mesh(cover.surface());
                Map<Integer, Integer> known = vertices.computeIfAbsent(List.of(mesh, cover), key -> new HashMap<>());
                IntUnaryOperator vertex = corner -> known.computeIfAbsent(corner, key -> {
                    Vector at = tin.position(corner);
                    return mesh.addVertex(at, cover == Cover.WATER ? Vector.UP : normals[corner].unit(),
                            cover.colourAt(ground, at.x(), at.y()), Mesh.NO_OWNER);
                });
                mesh.addTriangle(vertex.applyAsInt(triangles[3 * i]), vertex.applyAsInt(triangles[3 * i + 1]),
                        vertex.applyAsInt(triangles[3 * i + 2]));
            }
        }
        return tiles.shapes();
    }

    private Vector middle(int[] triangles, int i) {
        return tin.position(triangles[3 * i]).plus(tin.position(triangles[3 * i + 1]))
                .plus(tin.position(triangles[3 * i + 2])).times(1.0 / 3);
    }

    /** Empty where there is a road instead. */
    private Optional<Cover> cover(Vector at) {
        if (earthworks.isPaved(at.x(), at.y())) {
            return Optional.empty();
        }
        return Optional.of(shore.isWater(at.x(), at.y()) ? Cover.WATER : covers.at(at.x(), at.y())
                .orElse(Cover.COUNTRY));
    }
}
