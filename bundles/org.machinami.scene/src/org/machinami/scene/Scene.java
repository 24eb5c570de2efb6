package org.machinami.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    private static final int SAMPLES = 300;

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

    /** The standing buildings, in groups that lie together. */
    public List<List<Building>> tiles() {
        return List.copyOf(buildings.stream().collect(Collectors.groupingBy(
                building -> List.of(Math.floor(building.getX() / TILE), Math.floor(building.getY() / TILE)),
                LinkedHashMap::new, Collectors.toList())).values());
    }

    public Shape buildings(List<Building> some, Detail detail) {
        Shape shape = new Shape("buildings");
        some.forEach(building -> buildingShapes.add(shape, building, detail));
        return shape;
    }

    /** The most detail at which all buildings have about so many triangles at most, judged by a sample. */
    public Detail detailWithin(long triangles) {
        int stride = 1 + buildings.size() / SAMPLES;
        List<Building> sample = IntStream.range(0, buildings.size()).filter(i -> i % stride == 0)
                .mapToObj(buildings::get).toList();
        return Stream.of(Detail.FULL, Detail.FACADES)
                .filter(detail -> buildings(sample, detail).triangleCount() * stride <= triangles).findFirst()
                .orElse(Detail.MASSING);
    }
}
