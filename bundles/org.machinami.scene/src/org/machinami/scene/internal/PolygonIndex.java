package org.machinami.scene.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.machinami.geometry.Outline;

/**
 * Polygons that can be looked up by a point. None may be added after the first lookup.
 *
 * @param <T> what each stands for
 */
final class PolygonIndex<T> {
    private final STRtree index = new STRtree();
    private final List<Outline> outlines = new ArrayList<>();
    private final List<T> values = new ArrayList<>();

    void add(Outline outline, T value) {
        double[] bounds = outline.bounds();
        index.insert(new Envelope(bounds[0], bounds[2], bounds[1], bounds[3]), outlines.size());
        outlines.add(outline);
        values.add(value);
    }

    /** Of those that hold the point, the one that was added last. */
    Optional<T> at(double x, double y) {
        int[] found = {-1};
        index.query(new Envelope(x, x, y, y), item -> {
            if (item instanceof Integer number && number > found[0] && outlines.get(number).contains(x, y)) {
                found[0] = number;
            }
        });
        return found[0] < 0 ? Optional.empty() : Optional.of(Objects.requireNonNull(values.get(found[0])));
    }
}
