package org.machinami.traffic.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.graph.DisjointSets;
import org.machinami.geometry.plane.Frame;
import org.machinami.streets.Intersections;
import org.machinami.streets.Junction;
import org.machinami.streets.Mouth;
import org.machinami.streets.Street;

/** Lays a way along each side of each street, round each corner, and across each mouth that people may cross. */
final class Footways {
    private static final double CROSSING = (Street.CROSSING_START + Street.CROSSING_END) / 2;
    private static final double DEAD_END = 0.3;

    private final Intersections layout;
    private final List<Corner> corners = new ArrayList<>();
    private final List<Way> ways = new ArrayList<>();
    private final Map<Kerb, Corner> kerbs = new HashMap<>();
    private final DisjointSets parts;

    /**
     * Where a crossing ends.
     *
     * @param side 1 for the street's left, and -1 for its right
     */
    private record Kerb(Mouth mouth, int side) {
        double offset() {
            return side * mouth.street().section().footway();
        }

        /** Metres from the street's edge inwards to where people walk. */
        double inset() {
            return mouth.street().section().half() - Math.abs(offset());
        }

        Point edge() {
            return mouth.street().point(mouth.at(0), side * mouth.street().section().half());
        }
    }

    Footways(Intersections layout) {
        this.layout = layout;
        for (Street street : layout.streets()) {
            side(street, 1);
            side(street, -1);
        }
        layout.junctions().forEach(this::surround);
        List<Mouth> mouths = layout.streets().stream()
                .flatMap(street -> Stream.of(new Mouth(street, 0), new Mouth(street, 1))).toList();
        mouths.stream().filter(mouth -> !isBarrier(mouth)).forEach(this::cross);
        parts = new DisjointSets(corners.size());
        ways.forEach(way -> parts.join(way.from().id(), way.to().id()));
        mouths.stream().filter(mouth -> parts.join(kerb(mouth, 1).id(), kerb(mouth, -1).id())).forEach(this::cross);
    }

    /** A road of several lanes is crossed only where that is marked, unless no other way leads to its far side. */
    private boolean isBarrier(Mouth mouth) {
        return mouth.street().section().lanes() > 1 && !mouth.control().hasCrossing()
                && layout.junction(mouth).isPresent();
    }

    List<Corner> corners() {
        return corners;
    }

    List<Way> ways() {
        return ways;
    }

    /** Equal for ways between which one can walk. */
    int[] parts() {
        return ways.stream().mapToInt(way -> parts.of(way.from().id())).toArray();
    }

    private Corner kerb(Mouth mouth, int side) {
        return Objects.requireNonNull(kerbs.get(new Kerb(mouth, side)));
    }

    private double crossingAt(Mouth mouth) {
        return mouth
                .at(Math.min(layout.junction(mouth).isPresent() ? CROSSING : DEAD_END, 0.45 * mouth.street().length()));
    }

    private void side(Street street, int side) {
        Mouth start = new Mouth(street, 0);
        Mouth end = start.opposite();
        double[] stops = layout.isInner(street) ? new double[] {crossingAt(start), crossingAt(end)}
                : new double[] {crossingAt(start), layout.setback(start), end.at(layout.setback(end)), crossingAt(end)};
        double offset = new Kerb(start, side).offset();
        for (int i = 0; i < stops.length; i++) {
            corners.add(new Corner(corners.size(), street.point(stops[i], offset),
                    street.height(stops[i]) + street.section().kerb(), street.section().footwaySlack()));
            if (i > 0) {
                Track track = new Track.Builder()
                        .follow(street, stops[i - 1], stops[i], offset, street.section().kerb()).build();
                ways.add(new Way(ways.size(), corners.get(corners.size() - 2), corners.get(corners.size() - 1), track,
                        Way.Kind.PAVEMENT, i == 3 ? end : start, i != 2,
                        i == stops.length / 2 ? street.links() : List.of()));
            }
        }
        kerbs.put(new Kerb(start, side), corners.get(corners.size() - stops.length));
        kerbs.put(new Kerb(end, side), corners.get(corners.size() - 1));
    }

    private void cross(Mouth mouth) {
        Corner from = kerb(mouth, 1);
        Corner to = kerb(mouth, -1);
        double at = crossingAt(mouth);
        double edge = Math.min(mouth.street().section().carriageway(), new Kerb(mouth, 1).offset());
        Track track = new Track.Builder().add(from.point(), from.z())
                .add(mouth.street().point(at, edge), mouth.street().height(at))
                .add(mouth.street().point(at, -edge), mouth.street().height(at)).add(to.point(), to.z()).build();
        ways.add(new Way(ways.size(), from, to, track, Way.Kind.CROSSING, mouth, true, List.of()));
    }

    /** Each ring of a junction's outline has the area on its left, and leads from one arm's edge to the next one's. */
    private void surround(Junction junction) {
        List<Track> rings = junction.outlines().stream().flatMap(outline -> Arrays.stream(outline.rings()))
                .map(ring -> {
                    Track.Builder line = new Track.Builder();
                    IntStream.rangeClosed(0, ring.length / 2)
                            .forEach(i -> line.add(Outline.side(ring, i % (ring.length / 2)).from(), 0));
                    return line.build();
                }).toList();
        Map<Track, List<Spot<Mouth>>> arms = new LinkedHashMap<>();
        for (Junction.Arm arm : junction.arms()) {
            rings.stream().map(ring -> Spot.on(Mouth.of(arm), ring, arm.mouth().at(0.5)))
                    .min(Comparator.comparingDouble(Spot::distance))
                    .ifPresent(spot -> arms.computeIfAbsent(spot.track(), key -> new ArrayList<>()).add(spot));
        }
        arms.forEach((ring, spots) -> {
            spots.sort(Comparator.comparingDouble(Spot::along));
            for (int i = 0; i < spots.size(); i++) {
                round(junction, ring, spots.get(i), spots.get((i + 1) % spots.size()));
            }
        });
    }

    private void round(Junction junction, Track ring, Spot<Mouth> first, Spot<Mouth> second) {
        Kerb from = new Kerb(first.item(), first.item().end() == 0 ? 1 : -1);
        Kerb to = new Kerb(second.item(), second.item().end() == 0 ? -1 : 1);
        double start = first.along() + from.mouth().street().section().half();
        double span = second.along() + (second.along() <= first.along() ? ring.length() : 0)
                - to.mouth().street().section().half() - start;
        List<Point> edge = new ArrayList<>(List.of(from.edge()));
        int count = ring.cornerCount() - 1;
        for (int i = 0; i < 2 * count; i++) {
            double gone = ring.distance(i % count) + i / count * ring.length() - start;
            if (gone > 0.1 && gone < span - 0.1) {
                edge.add(ring.corner(i % count));
            }
        }
        edge.add(to.edge());
        Street street = from.mouth().street();
        Track.Builder line = new Track.Builder().follow(street, crossingAt(from.mouth()), from.mouth().at(0),
                from.offset(), street.section().kerb());
        for (int i = 1; i < edge.size() - 1; i++) {
            Point point = inside(edge.get(i - 1), edge.get(i), edge.get(i + 1),
                    from.inset() + (to.inset() - from.inset()) * i / (edge.size() - 1));
            line.add(point, junction.height(point) + junction.kerb(point));
        }
        street = to.mouth().street();
        Track track = line
                .follow(street, to.mouth().at(0), crossingAt(to.mouth()), to.offset(), street.section().kerb()).build();
        ways.add(new Way(ways.size(), kerb(from.mouth(), from.side()), kerb(to.mouth(), to.side()), track,
                Way.Kind.PAVEMENT, from.mouth(), true,
                Curves.between(junction, from.mouth(), to.mouth())));
    }

    /** A corner of the edge, moved to the left along its bisector. */
    private static Point inside(Point before, Point at, Point after, double inset) {
        Frame in = Frame.along(new Segment(before, at));
        Frame out = Frame.along(new Segment(at, after));
        double stretch = inset / Math.max(0.6, 1 + in.cos() * out.cos() + in.sin() * out.sin());
        Point moved = new Point(at.x() - (in.sin() + out.sin()) * stretch, at.y() + (in.cos() + out.cos()) * stretch);
        return moved.isFinite() ? moved : at;
    }
}
