package org.machinami.core.pipeline;

import java.util.Comparator;
import java.util.HashMap;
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

/** Cuts lines where they meet, so that they cross only at their ends. */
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

    /** Those that hang together with the most road, in their order. */
    public static <T> List<Piece<T>> largest(List<Piece<T>> pieces) {
        Map<Point, Integer> numbers = new HashMap<>();
        ToIntFunction<Point> number = point -> numbers.computeIfAbsent(point, key -> numbers.size());
        Partition parts = new Partition(2 * pieces.size());
        pieces.forEach(
                piece -> parts.join(number.applyAsInt(piece.line().from()), number.applyAsInt(piece.line().to())));
        return pieces.stream().collect(Collectors.groupingBy(piece -> parts.of(number.applyAsInt(piece.line().from()))))
                .values().stream()
                .max(Comparator
                        .comparingDouble(part -> part.stream().mapToDouble(piece -> piece.line().length()).sum()))
                .orElse(List.of());
    }
}
