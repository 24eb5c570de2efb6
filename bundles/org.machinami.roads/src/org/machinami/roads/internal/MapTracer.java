package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.machinami.geodata.Cause;
import org.machinami.geodata.MappedRoads;
import org.machinami.geodata.Omissions;
import org.machinami.geodata.Omissions.Features;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Noding;
import org.machinami.model.Ground;
import org.machinami.model.city.Structure;

/**
 * Turns the lines of a map into straight pieces. Those on the ground meet only at their ends.
 *
 * <p>Between junctions a line is straightened by the method of Douglas and Peucker, to within 1 m. Points within 3 m
 * become one, junctions first so that they stay where they are. The pieces are then noded to within 0.4 m.
 */
final class MapTracer {
    /** Metres: within which points become one, by which a line may be straightened, and the longest piece. */
    private static final double SNAP = 3;
    private static final double TOLERANCE = 1;
    private static final double LONGEST = 50;
    private static final double NODING = 0.4;
    private final Profile profile;
    private final Omissions omissions;
    private final Map<Point, List<Point>> anchors = new HashMap<>();
    private final Map<Point, Point> snapped = new HashMap<>();
    private final BitSet bridged = new BitSet();

    /**
     * What a piece is a part of.
     *
     * @param way its number among the ways
     */
    private record Source(int way, RoadKind kind) {
    }

    /** @param omissions is told of each way that is not kept whole */
    MapTracer(Profile profile, Omissions omissions) {
        this.profile = profile;
        this.omissions = omissions;
    }

    /**
     * Those on the terrain and where the city may build, of the largest network and that of each centre. A road over
     * water becomes a bridge.
     */
    List<Noding.Piece<RoadKind>> trace(List<MappedRoads.Way> ways, List<Point> centres) {
        List<MappedRoads.Way> ranked = ways.stream().sorted(Comparator.comparing(MappedRoads.Way::roadClass)).toList();
        Map<Cause, Map<Integer, Double>> lost = new EnumMap<>(Cause.class);
        BiConsumer<Cause, Noding.Piece<Source>> lose = (cause, piece) -> lost
                .computeIfAbsent(cause, key -> new TreeMap<>())
                .merge(piece.source().way(), piece.line().length(), Double::sum);

        Map<Set<Point>, Noding.Piece<Source>> allowed = new LinkedHashMap<>();
        for (Noding.Piece<Source> piece : pieces(ranked, far -> lose.accept(Cause.OFF_TERRAIN, far))) {
            Segment line = piece.line();
            if (!Stream.of(line.from(), line.to()).allMatch(end -> profile.ground().contains(end.x(), end.y()))) {
                lose.accept(Cause.OFF_TERRAIN, piece);
            } else if (!profile.zoning().allows(line.from(), line.to())) {
                lose.accept(Cause.OUTSIDE_ZONES, piece);
            } else {
                allowed.putIfAbsent(Set.of(line.from(), line.to()), piece);
            }
        }
        List<Noding.Piece<Source>> kept = Noding.mainNetworks(List.copyOf(allowed.values()), centres);
        kept.forEach(piece -> allowed.remove(Set.of(piece.line().from(), piece.line().to())));
        allowed.values().forEach(piece -> lose.accept(Cause.DISCONNECTED, piece));

        BitSet accounted = new BitSet();
        kept.forEach(piece -> accounted.set(piece.source().way()));
        lost.forEach((cause, lengths) -> lengths.forEach((way, metres) -> {
            accounted.set(way);
            omissions.add(Features.ROADS, cause).measuring(metres);
        }));
        // A longer way without a piece of its own lies on another, as each of OSMnx's streets does on its reverse.
        IntStream.range(0, ranked.size()).filter(way -> !accounted.get(way) && isShort(ranked.get(way).points()))
                .forEach(way -> omissions.add(Features.ROADS, Cause.TOO_SHORT));
        return kept.stream().map(piece -> new Noding.Piece<>(piece.line(), piece.source().kind())).toList();
    }

    private static boolean isShort(List<Point> points) {
        return points.stream().allMatch(point -> point.distance(points.get(0)) < 2 * SNAP);
    }

    /** @param far is given the parts that come nowhere near the terrain */
    private List<Noding.Piece<Source>> pieces(List<MappedRoads.Way> ways, Consumer<Noding.Piece<Source>> far) {
        List<Source> sources = IntStream.range(0, ways.size()).filter(way -> ways.get(way).points().size() > 1)
                .mapToObj(way -> new Source(way, RoadKind.of(ways.get(way), omissions))).toList();
        Map<Point, Integer> uses = new LinkedHashMap<>();
        Set<Point> grounded = new HashSet<>();
        for (Source source : sources) {
            List<Point> points = ways.get(source.way()).points();
            IntStream.range(0, points.size()).forEach(i -> uses.put(points.get(i),
                    uses.getOrDefault(points.get(i), 0) + (i == 0 || i == points.size() - 1 ? 2 : 1)));
            if (source.kind().structure() == Structure.GROUND) {
                grounded.addAll(points);
            }
        }
        // Junctions first, so that they stay where they are.
        Predicate<Point> isJunction = point -> uses.getOrDefault(point, 0) > 1;
        uses.keySet().stream().filter(isJunction.and(grounded::contains)).forEach(this::snap);

        List<Noding.Piece<Source>> ground = new ArrayList<>();
        List<Noding.Piece<Source>> structures = new ArrayList<>();
        for (Source source : sources) {
            List<Noding.Piece<Source>> own = source.kind().structure() == Structure.GROUND ? ground : structures;
            List<Point> corners = corners(ways.get(source.way()).points(), isJunction).stream()
                    .map(point -> grounded.contains(point) ? snap(point) : point).toList();
            for (int i = 1; i < corners.size(); i++) {
                Segment line = new Segment(corners.get(i - 1), corners.get(i));
                if (isNear(line)) {
                    cut(line).forEach(piece -> own.add(new Noding.Piece<>(piece, source)));
                } else {
                    far.accept(new Noding.Piece<>(line, source));
                }
            }
        }
        return Stream.concat(Noding.of(ground, NODING).stream().map(this::spanWater), structures.stream()).toList();
    }

    private Noding.Piece<Source> spanWater(Noding.Piece<Source> piece) {
        Source source = piece.source();
        if (!profile.isWet(piece.line().from(), piece.line().to())) {
            return piece;
        }
        bridged.set(source.way());
        return new Noding.Piece<>(piece.line(), new Source(source.way(), source.kind().asBridge()));
    }

    /** How many of the ways that were traced lie on the ground in the map, and meet the terrain's water. */
    int bridgedCount() {
        return bridged.cardinality();
    }

    private boolean isNear(Segment line) {
        Ground ground = profile.ground();
        return new Envelope(line.from().x(), line.to().x(), line.from().y(), line.to().y())
                .intersects(new Envelope(ground.west(), ground.east(), ground.south(), ground.north()));
    }

    private static Stream<Segment> cut(Segment line) {
        int count = (int) Math.ceil(line.length() / LONGEST);
        return IntStream.range(0, count).mapToObj(
                i -> new Segment(line.at((double) i / count).rounded(), line.at((i + 1.0) / count).rounded()));
    }

    private static List<Point> corners(List<Point> points, Predicate<Point> isJunction) {
        List<Point> corners = new ArrayList<>(List.of(points.get(0)));
        int first = 0;
        for (int i = 1; i < points.size(); i++) {
            if (isJunction.test(points.get(i))) {
                Coordinate[] kept = DouglasPeuckerSimplifier.simplify(
                        new GeometryFactory().createLineString(points.subList(first, i + 1).stream()
                                .map(point -> new Coordinate(point.x(), point.y())).toArray(Coordinate[]::new)),
                        TOLERANCE).getCoordinates();
                Arrays.stream(kept).skip(1).forEach(at -> corners.add(new Point(at.x, at.y)));
                first = i;
            }
        }
        return corners;
    }

    private Point snap(Point point) {
        return snapped.computeIfAbsent(point, key -> {
            Point square = new Point(Math.floor(point.x() / SNAP) + 0.0, Math.floor(point.y() / SNAP) + 0.0);
            Point anchor = IntStream.range(0, 9)
                    .mapToObj(i -> anchors.getOrDefault(new Point(square.x() + i % 3 - 1, square.y() + i / 3 - 1),
                            List.of()))
                    .flatMap(List::stream).filter(other -> other.distance(point) < SNAP)
                    .min(Comparator.comparingDouble(point::distance)).orElse(point);
            if (anchor.equals(point)) {
                anchors.computeIfAbsent(square, empty -> new ArrayList<>()).add(point);
            }
            return anchor;
        });
    }
}
