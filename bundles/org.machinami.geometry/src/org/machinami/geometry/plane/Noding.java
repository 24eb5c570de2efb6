package org.machinami.geometry.plane;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.graph.DisjointSets;

/**
 * Cuts lines where they meet, so that they cross only at their ends.
 *
 * <p>It runs JTS's snapping noder, which moves a point onto another or onto a line within the snap distance, and rounds
 * the result to millimetres. That can make new crossings, so it is repeated until nothing changes, at most four times.
 */
public final class Noding {
    private static final int ROUNDS = 4;

    private Noding() {
    }

    /** A straight line, and what it is a part of. */
    public record Piece<T>(Segment line, T source) {
    }

    /**
     * Of pieces that come to lie on one another, the first stays.
     *
     * @param snap metres within which points become one, and a point joins a line
     */
    public static <T> List<Piece<T>> of(List<Piece<T>> pieces, double snap) {
        List<Piece<T>> noded = pieces;
        // Snapping moves lines, which can make them meet others.
        for (int round = 0; round < ROUNDS; round++) {
            List<Piece<T>> before = noded;
            noded = once(before, snap);
            if (noded.equals(before)) {
                break;
            }
        }
        return noded;
    }

    private static <T> List<Piece<T>> once(List<Piece<T>> pieces, double snap) {
        SnappingNoder noder = new SnappingNoder(snap);
        noder.computeNodes(IntStream.range(0, pieces.size())
                .mapToObj(i -> new NodedSegmentString(
                        new Coordinate[] {at(pieces.get(i).line().from()), at(pieces.get(i).line().to())}, i))
                .toList());
        Map<Set<Point>, Piece<T>> noded = new LinkedHashMap<>();
        for (Object each : noder.getNodedSubstrings()) {
            if (each instanceof SegmentString line && line.getData() instanceof Integer index) {
                for (int i = 1; i < line.size(); i++) {
                    Segment piece = new Segment(point(line.getCoordinate(i - 1)), point(line.getCoordinate(i)));
                    if (!piece.from().equals(piece.to())) {
                        noded.putIfAbsent(Set.of(piece.from(), piece.to()),
                                new Piece<>(piece, pieces.get(index).source()));
                    }
                }
            }
        }
        return List.copyOf(noded.values());
    }

    private static Coordinate at(Point point) {
        return new Coordinate(point.x(), point.y());
    }

    private static Point point(Coordinate at) {
        return new Point(at.x, at.y).rounded();
    }

    /** The network with the most road, and the nearest one to each of some places, with the pieces in their order. */
    public static <T> List<Piece<T>> mainNetworks(List<Piece<T>> pieces, List<Point> places) {
        Map<Point, Integer> numbers = new HashMap<>();
        ToIntFunction<Point> number = point -> numbers.computeIfAbsent(point, key -> numbers.size());
        DisjointSets parts = new DisjointSets(2 * pieces.size());
        pieces.forEach(
                piece -> parts.join(number.applyAsInt(piece.line().from()), number.applyAsInt(piece.line().to())));
        ToIntFunction<Piece<T>> network = piece -> parts.of(number.applyAsInt(piece.line().from()));
        Map<Integer, Double> lengths = pieces.stream().collect(Collectors.groupingBy(network::applyAsInt,
                Collectors.summingDouble(piece -> piece.line().length())));
        Set<Integer> kept = new HashSet<>();
        lengths.entrySet().stream().max(Comparator.comparingDouble(Map.Entry::getValue))
                .ifPresent(longest -> kept.add(longest.getKey()));
        for (Point place : places) {
            pieces.stream().min(Comparator.comparingDouble(piece -> piece.line().distance(place)))
                    .ifPresent(nearest -> kept.add(network.applyAsInt(nearest)));
        }
        return pieces.stream().filter(piece -> kept.contains(network.applyAsInt(piece))).toList();
    }
}
