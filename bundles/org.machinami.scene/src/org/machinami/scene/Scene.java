package org.machinami.scene;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.geometry.Point;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.scene.internal.BuildingShapes;
import org.machinami.scene.internal.RoadShapes;
import org.machinami.scene.internal.TerrainShape;
import org.machinami.scene.internal.Trees;

/** A city in one year, as shapes. They are made when they are asked for, and the model must not change meanwhile. */
public final class Scene {
    /** Metres: buildings are grouped in squares of this side. */
    private static final double TILE = 250;
    private static final int SAMPLE_STRIDE = 8;

    private final City city;
    private final int year;
    private final List<Building> buildings;
    private final BuildingShapes buildingShapes = new BuildingShapes();

    public Scene(City city, int year) {
        this.city = city;
        this.year = year;
        buildings = History.standing(city.getBuildings(), year);
    }

    public Shape terrain() {
        return new TerrainShape(city, year).shape();
    }

    public Shape roads() {
        return RoadShapes.of(city, year);
    }

    public Shape trees() {
        return Trees.of(city, year);
    }

    /** The standing buildings, in groups that lie together; those nearest to a centre first. */
    public List<List<Building>> tiles() {
        return buildings.stream().collect(Collectors.groupingBy(
                building -> List.of(Math.floor(building.getX() / TILE), Math.floor(building.getY() / TILE)),
                LinkedHashMap::new, Collectors.toList())).values().stream()
                .sorted(Comparator.comparingDouble(tile -> centreDistance(tile.get(0)))).toList();
    }

    private double centreDistance(Building building) {
        return city.getCentres().stream().mapToDouble(centre -> new Point(centre.getX(), centre.getY())
                .distance(new Point(building.getX(), building.getY()))).min().orElse(0);
    }

    public Shape buildings(List<Building> some, Detail detail) {
        Shape shape = new Shape("buildings");
        some.forEach(building -> buildingShapes.add(shape, building, detail));
        return shape;
    }

    /** The buildings tile by tile, in about so many triangles if that can be. Detail is given up from the edge in. */
    public Stream<Shape> buildingsWithin(long triangles) {
        List<List<Building>> tiles = tiles();
        Detail[] details = new Detail[tiles.size()];
        Arrays.fill(details, Detail.MASSING);
        long total = tiles.stream().mapToLong(tile -> estimate(tile, Detail.MASSING)).sum();
        for (Detail better : List.of(Detail.FACADES, Detail.FULL)) {
            for (int i = 0; i < details.length && total <= triangles; i++) {
                total += estimate(tiles.get(i), better) - estimate(tiles.get(i), details[i]);
                details[i] = total <= triangles ? better : details[i];
            }
        }
        return IntStream.range(0, details.length).mapToObj(i -> buildings(tiles.get(i), details[i]));
    }

    private long estimate(List<Building> tile, Detail detail) {
        List<Building> sample = IntStream.range(0, tile.size()).filter(i -> i % SAMPLE_STRIDE == 0).mapToObj(tile::get)
                .toList();
        return buildings(sample, detail).triangleCount() * tile.size() / sample.size();
    }
}
