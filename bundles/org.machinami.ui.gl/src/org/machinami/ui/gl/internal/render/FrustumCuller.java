package org.machinami.ui.gl.internal.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.machinami.scene.Detail;
import org.machinami.scene.Vector;

/** Chooses the batches that lie in a frustum, each in the detail that its distance from the eye deserves. */
record FrustumCuller(SceneBatches exhibit, Set<SceneLayer> layers, Vector eye, Quality quality) {
    /** Metres inside the land's reach at which its draft starts to sink. */
    private static final double OVERLAP = 60;

    /** @param sunk metres around the eye in which it is pushed out of sight */
    record Item(Batch batch, boolean instanced, double sunk) {
    }

    /** The nearest first, so that what they hide costs less. */
    List<Item> items(Matrix4f transform, boolean withLand, Detail finest) {
        FrustumIntersection frustum = new FrustumIntersection(transform);
        List<Batch> batches = new ArrayList<>();
        for (SceneBatches.Order order : orders(frustum)) {
            batches.add(order.tile().batch(order.detail().compareTo(finest) > 0 ? finest : order.detail()));
        }
        batches.addAll(exhibit.trees());
        if (layers.contains(SceneLayer.CYLINDERS)) {
            batches.add(exhibit.cylinders());
        }
        List<Batch> land = withLand ? exhibit.land() : List.of();
        land.stream().filter(batch -> batch.bounds().distance(eye) < quality.landReach())
                .sorted(Comparator.comparingDouble(batch -> batch.bounds().distance(eye))).forEach(batches::add);
        batches.removeIf(batch -> !batch.bounds().meets(frustum));
        List<Item> items = new ArrayList<>();
        batches.forEach(batch -> items.add(new Item(batch, false, -1)));
        if (withLand && (land.isEmpty() || !quality.fine())) {
            exhibit.draft().forEach(batch -> items.add(new Item(batch, false, land.isEmpty() ? -1 : quality.landReach()
                    - OVERLAP)));
        }
        batches.stream().filter(batch -> layers.contains(SceneLayer.PROPS) && batch.hasInstances() && batch.bounds()
                .distance(eye) < quality.propReach())
                .forEach(batch -> items.add(new Item(batch, true, -1)));
        exhibit.actors()
                .forEach(batch -> Collections.addAll(items, new Item(batch, false, -1), new Item(batch, true, -1)));
        return items;
    }

    List<SceneBatches.Order> orders(FrustumIntersection frustum) {
        return exhibit.tiles().stream()
                .filter(tile -> layers.contains(SceneLayer.BUILDINGS) && tile.bounds().meets(frustum)
                && tile.bounds().distance(eye) < quality.sight())
                .sorted(Comparator.comparingDouble(tile -> tile.bounds().distance(eye)))
                .map(tile -> new SceneBatches.Order(tile, quality.detail(tile.bounds().distance(eye)))).toList();
    }
}
