package org.machinami.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.geometry.Point;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.scene.internal.BuildingShapes;
import org.machinami.scene.internal.Cylinders;
import org.machinami.scene.internal.Draft;
import org.machinami.scene.internal.GradedGround;
import org.machinami.scene.internal.StreetShapes;
import org.machinami.scene.internal.Tiles;
import org.machinami.scene.internal.Trees;

/** A city in one year, as shapes. They are made when they are asked for, and the model must not change meanwhile. */
public final class Scene {
    private static final int SAMPLE_STRIDE = 8;

    private final City city;
    private final int year;
    private final List<Building> buildings;
    private final BuildingShapes buildingShapes = new BuildingShapes();
    private final List<Element> elements = new ArrayList<>();
    private final Map<Element, Integer> numbers = new HashMap<>();

    /** The graded terrain and the streets that it meets, each in tiles. */
    public record Land(List<Shape> terrain, List<Shape> roads) {
    }

    public Scene(City city, int year) {
        this.city = city;
        this.year = year;
        buildings = History.standing(city.getBuildings(), year);
        elements.addAll(buildings);
        elements.addAll(History.standing(city.getLinks(), year));
        elements.addAll(History.standing(city.getBlocks(), year));
        elements.forEach(element -> numbers.put(element, numbers.size()));
    }

    /** What vertices can belong to, by their owner's number. */
    public List<Element> elements() {
        return Collections.unmodifiableList(elements);
    }

    /** {@link Mesh#NO_OWNER} if it does not stand in this year. */
    public int number(Element element) {
        return numbers.getOrDefault(element, Mesh.NO_OWNER);
    }

    public Land land() {
        StreetShapes streets = new StreetShapes(city, year, this::number);
        return new Land(new GradedGround(city, year, streets.earthworks()).shapes(), streets.shapes());
    }

    /** The height of the graded terrain at x and y, beside the streets. */
    public DoubleBinaryOperator grading() {
        return new StreetShapes(city, year, this::number).earthworks()::height;
    }

    /** A rough stand-in for {@link #land()}, which takes a small part of its time. */
    public List<Shape> draft() {
        return Draft.of(city, year, this::number);
    }

    /** Those of parks and yards; a street's trees come with it. */
    public List<Shape> trees() {
        return Trees.of(city, year);
    }

    /** A cylinder on each planned block, for its footprint and its height. */
    public Shape cylinders() {
        return Cylinders.of(city, year, this::number);
    }

    /** The standing buildings, in groups that lie together; those nearest to a centre first. */
    public List<List<Building>> tiles() {
        return buildings.stream().collect(Collectors.groupingBy(
                building -> List.of(Math.floor(building.getX() / Tiles.SIDE), Math.floor(building.getY() / Tiles.SIDE)),
                LinkedHashMap::new, Collectors.toList())).values().stream()
                .sorted(Comparator.comparingDouble(tile -> centreDistance(tile.get(0)))).toList();
    }

    private double centreDistance(Building building) {
        return city.getCentres().stream().mapToDouble(centre -> new Point(centre.getX(), centre.getY())
                .distance(new Point(building.getX(), building.getY()))).min().orElse(0);
    }

    public Shape buildings(List<Building> some, Detail detail) {
        Shape shape = new Shape("buildings");
        some.forEach(building -> buildingShapes.add(shape, building, number(building), detail));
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
