package org.machinami.traffic.network;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;

/** Finds things by their bounds. Any number of threads may ask. */
final class Nearby<T> {
    private final STRtree tree = new STRtree();
    private final List<T> items;

    Nearby(List<T> items, Function<T, List<Segment>> lines) {
        this.items = items;
        for (int i = 0; i < items.size(); i++) {
            Envelope box = new Envelope();
            lines.apply(items.get(i)).forEach(line -> box.expandToInclude(box(line, 0)));
            tree.insert(box, i);
        }
        tree.build();
    }

    private static Envelope box(Segment line, double margin) {
        Envelope box = new Envelope(line.from().x(), line.to().x(), line.from().y(), line.to().y());
        box.expandBy(margin);
        return box;
    }

    /** In their given order: all within a margin of a line, and some more. */
    Stream<T> along(Segment line, double margin) {
        List<?> found = tree.query(box(line, margin));
        return found.stream().map(Integer.class::cast).sorted().map(items::get);
    }

    /** Within a radius, the nearest first. */
    List<Spot<T>> spots(Point point, double radius, Function<T, Track> track) {
        return along(new Segment(point, point), radius).map(item -> Spot.on(item, track.apply(item), point))
                .filter(spot -> spot.distance() <= radius).sorted(Comparator.comparingDouble(Spot::distance)).toList();
    }
}
