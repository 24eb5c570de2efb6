package org.machinami.ui.gl.internal.render;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

import org.machinami.core.Workers;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.scene.Detail;
import org.machinami.scene.Scene;
import org.machinami.scene.Shape;

/**
 * A city in one year as batches. It starts as a sketch, and a worker adds to it while the UI thread draws what there
 * is.
 */
public final class SceneBatches {
    /** Tiles that keep their windows while they are out of sight. */
    private static final int KEPT = 120;

    private final City city;
    private final int year;
    private final Scene scene;
    private final boolean instancing;
    private final List<Batch> draft;
    private final Batch cylinders;
    private final List<Tile> tiles;
    private volatile List<Batch> land = List.of();
    private volatile List<Batch> trees = List.of();
    private volatile List<Order> orders = List.of();
    private List<Batch> actors = List.of();

    /** Buildings that lie together, with a batch for each detail that has been built. */
    record Tile(List<Building> buildings, Box bounds, Map<Detail, Batch> batches) {
        /** The finest that is there, up to the one asked for. */
        Batch batch(Detail wanted) {
            Batch batch = batches.get(wanted);
            return batch != null ? batch : batch(Detail.values()[wanted.ordinal() - 1]);
        }
    }

    /** A tile in a detail that the view needs. */
    record Order(Tile tile, Detail detail) {
        boolean isOpen() {
            return !tile.batches().containsKey(detail);
        }
    }

    /** Not for the UI thread. */
    public SceneBatches(City city, int year, boolean instancing) {
        this.city = city;
        this.year = year;
        this.instancing = instancing;
        scene = new Scene(city, year);
        draft = pack(scene.draft());
        cylinders = new Batch(scene.cylinders(), instancing);
        tiles = Workers.map(scene.tiles(), buildings -> {
            Batch sketch = new Batch(scene.buildings(buildings, Detail.SKETCH), instancing);
            return new Tile(buildings, sketch.bounds().widened(),
                    new ConcurrentHashMap<>(Map.of(Detail.SKETCH, sketch)));
        });
    }

    private List<Batch> pack(List<Shape> shapes) {
        return shapes.stream().map(shape -> new Batch(shape, instancing)).toList();
    }

    public City city() {
        return city;
    }

    public int year() {
        return year;
    }

    public List<Element> elements() {
        return scene.elements();
    }

    /** Whether the last still picture had all that it asked for. */
    public boolean isComplete() {
        return !land.isEmpty() && orders.stream().noneMatch(Order::isOpen);
    }

    /** Builds one more of the things that are missing. Not for the UI thread. */
    public void buildNext() {
        if (land.isEmpty()) {
            Scene.Land built = scene.land();
            trees = pack(scene.trees());
            land = pack(Stream.concat(built.terrain().stream(), built.roads().stream()).toList());
        } else {
            orders.stream().filter(Order::isOpen).findFirst().ifPresent(order -> order.tile().batches()
                    .put(order.detail(), new Batch(scene.buildings(order.tile().buildings(), order.detail()),
                    instancing)));
        }
    }

    /** Replaces the orders. If too many tiles have windows, those that are not ordered lose them. */
    void order(List<Order> wanted) {
        orders = wanted;
        for (Detail detail : List.of(Detail.FACADES, Detail.FULL)) {
            List<Tile> spare = tiles.stream().filter(tile -> tile.batches().containsKey(detail) && wanted.stream()
                    .noneMatch(order -> order.tile() == tile && order.detail().compareTo(detail) >= 0)).toList();
            spare.stream().skip(KEPT).forEach(tile -> Objects.requireNonNull(tile.batches().remove(detail)).free());
        }
    }

    /** Replaces what moves. A picture that is being drawn must be dropped. */
    public void stage(Optional<Shape> moving) {
        actors.forEach(Batch::free);
        actors = pack(moving.stream().toList());
    }

    List<Batch> actors() {
        return actors;
    }

    List<Batch> draft() {
        return draft;
    }

    /** Empty until it is built. */
    List<Batch> land() {
        return land;
    }

    List<Batch> trees() {
        return trees;
    }

    Batch cylinders() {
        return cylinders;
    }

    List<Tile> tiles() {
        return tiles;
    }

    /** Frees what it has on the GPU. */
    public void free() {
        Stream.of(draft, land, trees, actors, List.of(cylinders)).flatMap(List::stream).forEach(Batch::free);
        tiles.forEach(tile -> tile.batches().values().forEach(Batch::free));
    }
}
