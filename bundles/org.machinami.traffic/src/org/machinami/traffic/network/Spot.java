package org.machinami.traffic.network;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;

/**
 * The place on something's track that is nearest to a point.
 *
 * @param distance from that point
 */
public record Spot<T>(T item, Track track, double along, double distance) {
    static <T> Spot<T> on(T item, Track track, Point point) {
        double along = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < track.cornerCount(); i++) {
            Point nearest = new Segment(track.corner(i - 1), track.corner(i)).nearest(point);
            if (nearest.distance(point) < least) {
                least = nearest.distance(point);
                along = track.distance(i - 1) + nearest.distance(track.corner(i - 1));
            }
        }
        return new Spot<>(item, track, along, least);
    }

    Point point() {
        return track.point(along);
    }
}
