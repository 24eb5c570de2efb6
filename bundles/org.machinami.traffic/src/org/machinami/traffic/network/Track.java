package org.machinami.traffic.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.streets.Street;

/**
 * A line in space. Places on it are given by their level distance from its start; beyond its ends it runs straight on.
 */
public final class Track {
    /** Distance, x, y and z of each corner. */
    private final double[] corners;
    private final int count;

    /** Gathers corners, and drops those that repeat. */
    static final class Builder {
        private double[] corners = new double[32];
        private int size;

        Builder add(Point point, double z) {
            double step = size == 0 ? 0 : point.distance(last());
            if (size == 0 || step > 0.01) {
                corners = size == corners.length ? Arrays.copyOf(corners, 2 * size) : corners;
                corners[size] = size == 0 ? 0 : corners[size - 4] + step;
                corners[size + 1] = point.x();
                corners[size + 2] = point.y();
                corners[size + 3] = z;
                size += 4;
            }
            return this;
        }

        /** Follows a street, forwards or backwards, at an offset to its left and a height above it. */
        Builder follow(Street street, double from, double to, double offset, double raised) {
            double[] stations = street.stations();
            add(street.point(from, offset), street.height(from) + raised);
            for (int i = 0; i < stations.length; i++) {
                double at = stations[from < to ? i : stations.length - 1 - i];
                if ((at - from) * (to - at) > 0 && advances(street, at, offset, to - from)) {
                    add(street.point(at, offset), street.height(at) + raised);
                }
            }
            return add(street.point(to, offset), street.height(to) + raised);
        }

        /** Inside a bend, a line beyond the street's edge would double back. */
        private boolean advances(Street street, double at, double offset, double direction) {
            return street.frame(at, offset).u(last().x(), last().y()) * direction < 0;
        }

        Builder follow(Track track, double from, double to) {
            add(track.point(from), track.height(from));
            for (int i = 0; i < track.count; i++) {
                if (track.distance(i) > from && track.distance(i) < to) {
                    add(track.corner(i), track.corners[4 * i + 3]);
                }
            }
            return add(track.point(to), track.height(to));
        }

        Point last() {
            return new Point(corners[size - 3], corners[size - 2]);
        }

        double length() {
            return corners[size - 4];
        }

        Track build() {
            if (size == 4) {
                add(new Point(corners[1] + 0.02, corners[2]), corners[3]);
            }
            return new Track(Arrays.copyOf(corners, size));
        }
    }

    private Track(double[] corners) {
        this.corners = corners;
        count = corners.length / 4;
    }

    public double length() {
        return corners[corners.length - 4];
    }

    public int cornerCount() {
        return count;
    }

    public Point corner(int index) {
        return new Point(corners[4 * index + 1], corners[4 * index + 2]);
    }

    public double distance(int corner) {
        return corners[4 * corner];
    }

    public Point point(double distance) {
        double[] place = new double[3];
        locate(distance, place, 0);
        return new Point(place[0], place[1]);
    }

    public double height(double distance) {
        double[] place = new double[3];
        locate(distance, place, 0);
        return place[2];
    }

    /** Writes x, y and z from an index on. */
    public void locate(double distance, double[] place, int first) {
        int low = 0;
        for (int high = count - 2; low < high;) {
            int middle = (low + high + 1) >>> 1;
            if (corners[4 * middle] <= distance) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        int at = 4 * low;
        double share = (distance - corners[at]) / (corners[at + 4] - corners[at]);
        place[first] = corners[at + 1] + share * (corners[at + 5] - corners[at + 1]);
        place[first + 1] = corners[at + 2] + share * (corners[at + 6] - corners[at + 2]);
        place[first + 2] = corners[at + 3] + share * (corners[at + 7] - corners[at + 3]);
    }

    public List<Segment> segments() {
        return IntStream.range(1, count).mapToObj(i -> new Segment(corner(i - 1), corner(i))).toList();
    }
}
