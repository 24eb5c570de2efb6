package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.machinami.core.pipeline.MappedRoads;
import org.machinami.core.pipeline.Noding;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.Ground;
import org.machinami.model.city.RoadClass;
import org.machinami.model.city.Structure;

/** Turns the lines of a map into straight pieces. Those on the ground meet only at their ends. */
final class Tracing {
    /** Metres: within which points become one, by which a line may be straightened, and the longest piece. */
    private static final double SNAP = 3;
    private static final double TOLERANCE = 1;
    private static final double LONGEST = 50;
    private static final double NODING = 0.4;
    private final Profile profile;
    private final Map<Point, List<Point>> anchors = new HashMap<>();
    private final Map<Point, Point> snapped = new HashMap<>();

    /** What a piece is. Of two that cross, the higher layer lies above. */
    record Kind(RoadClass roadClass, double width, Structure structure, int layer) {
        static Kind of(MappedRoads.Way way) {
            Map<String, String> tags = way.tags();
            Structure structure = Structure.VALUES.stream().filter(each -> each != Structure.GROUND && (each
                    .getLiteral().equals(tags.get("structure"))
                    || !tags.getOrDefault(each.getLiteral(), "no").matches("(?i)no|false|0|f|building_passage")))
                    .findFirst().orElse(Structure.GROUND);
            // One side of a dual carriageway is a road of its own here. OpenStreetMap's widths leave out the pavements.
            boolean isHalf = tags.getOrDefault("oneway", "no").matches("(?i)yes|true|-?1")
                    || tags.containsKey("junction") || tags.getOrDefault("highway", "").matches("motorway|.*_link");
            double usual = way.roadClass() == RoadClass.ACCESS ? 6
                    : isHalf ? 8 : way.roadClass() == RoadClass.DISTRICT ? 9 : 11;
            double width = number(tags, tags.containsKey("highway") ? "machinami:width" : "width", usual);
            return new Kind(way.roadClass(), width >= 2 && width <= 100 ? width : usual, structure, (int) number(tags,
                    "layer", structure == Structure.GROUND ? 0 : structure == Structure.BRIDGE ? 1 : -1));
        }

        private static double number(Map<String, String> tags, String key, double otherwise) {
            String text = tags.getOrDefault(key, "");
            return text.matches("-?\\d{1,3}(\\.\\d+)?") ? Double.parseDouble(text) : otherwise;
        }
    }

    Tracing(Profile profile) {
        this.profile = profile;
    }

    /** Those on the terrain and where the city may build. A road over water becomes a bridge. */
    List<Noding.Piece<Kind>> trace(List<MappedRoads.Way> ways) {
        List<MappedRoads.Way> ranked = ways.stream().filter(way -> way.points().size() > 1)
                .sorted(Comparator.comparing(MappedRoads.Way::roadClass)).toList();
        Map<Point, Integer> uses = new LinkedHashMap<>();
        Set<Point> grounded = new HashSet<>();
        for (MappedRoads.Way way : ranked) {
            List<Point> points = way.points();
            IntStream.range(0, points.size()).forEach(i -> uses.put(points.get(i),
                    uses.getOrDefault(points.get(i), 0) + (i == 0 || i == points.size() - 1 ? 2 : 1)));
            if (Kind.of(way).structure() == Structure.GROUND) {
                grounded.addAll(points);
            }
        }
        // Junctions first, so that they stay where they are.
        uses.keySet().stream().filter(point -> uses.getOrDefault(point, 0) > 1 && grounded.contains(point))
                .forEach(this::snap);
        List<Noding.Piece<Kind>> ground = new ArrayList<>();
        List<Noding.Piece<Kind>> structures = new ArrayList<>();
        for (MappedRoads.Way way : ranked) {
            Kind kind = Kind.of(way);
            List<Point> corners = corners(way.points(), point -> uses.getOrDefault(point, 0) > 1).stream()
                    .map(point -> grounded.contains(point) ? snap(point) : point).toList();
            for (int i = 1; i < corners.size(); i++) {
                cut(new Segment(corners.get(i - 1), corners.get(i)))
                        .forEach(piece -> (kind.structure() == Structure.GROUND ? ground : structures)
                                .add(new Noding.Piece<>(piece, kind)));
            }
        }
        Map<Set<Point>, Noding.Piece<Kind>> pieces = new LinkedHashMap<>();
        List<Noding.Piece<Kind>> noded = Noding.of(ground, NODING);
        Stream.concat(noded.stream().map(this::spanWater), structures.stream()).filter(piece -> isAllowed(piece.line()))
                .forEach(piece -> pieces.putIfAbsent(Set.of(piece.line().from(), piece.line().to()), piece));
        return List.copyOf(pieces.values());
    }

    private Noding.Piece<Kind> spanWater(Noding.Piece<Kind> piece) {
        Kind kind = piece.source();
        return profile.isWet(piece.line().from(), piece.line().to()) ? new Noding.Piece<>(piece.line(),
                new Kind(kind.roadClass(), kind.width(), Structure.BRIDGE, kind.layer())) : piece;
    }

    private boolean isAllowed(Segment line) {
        return Stream.of(line.from(), line.to())
                .allMatch(end -> profile.ground().contains(end.x(), end.y()))
                && profile.zoning().allows(line.from(), line.to());
    }

    private Stream<Segment> cut(Segment line) {
        Ground ground = profile.ground();
        boolean isNear = new Envelope(line.from().x(), line.to().x(), line.from().y(), line.to().y())
                .intersects(new Envelope(ground.west(), ground.east(), ground.south(), ground.north()));
        int count = isNear ? (int) Math.ceil(line.length() / LONGEST) : 0;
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
