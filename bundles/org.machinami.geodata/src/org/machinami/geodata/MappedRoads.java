package org.machinami.geodata;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.core.Georeferencing;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Parameter;
import org.machinami.core.io.RoadLines;
import org.machinami.geodata.Omissions.Features;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.geometry.plane.Wgs84;
import org.machinami.model.Ground;
import org.machinami.model.city.City;
import org.machinami.model.city.RoadClass;

/**
 * The drivable roads of a file, in a city's metres.
 *
 * @param omissions its other lines
 * @param unclassed how many of the roads have no class, and are taken for access streets
 */
public record MappedRoads(List<Way> ways, Omissions omissions, int unclassed) {
    /** The parameter by which a generator of roads takes such a file. */
    public static final Parameter<Path> FROM = Parameter.optionalFile("from",
            "Roads to start from, in place of the axiom: OpenStreetMap or GeoJSON.");
    /** Metres: the squares in which road is summed to find the middle of a town. */
    private static final double SQUARE = 250;

    /** One of them, with all that the file says of it. */
    public record Way(RoadClass roadClass, List<Point> points, Map<String, String> tags) {
    }

    public static MappedRoads of(RoadLines roads, City city, Path file) {
        if (!roads.lonLat()) {
            throw new InputException("bad-roads", Location.of(file),
                    "its coordinates are no longitudes and latitudes; export it in WGS 84 (EPSG:4326)");
        }
        // A road that was drawn in among ours may have no class yet, but a line in a whole map is a fence or a river.
        boolean isMap = roads.lines().stream().anyMatch(line -> line.tags().containsKey("highway"));
        Projection projection = Georeferencing.of(city);
        List<Way> ways = new ArrayList<>();
        Omissions omissions = new Omissions(file);
        int unclassed = 0;
        for (RoadLines.Line line : roads.lines()) {
            String name = line.roadClass().isEmpty() && !isMap ? "access" : line.roadClass();
            Optional<RoadClass> roadClass = Highways.classOf(name);
            List<Point> points = line.points().stream().map(point -> projection.fromLonLat(point.x(), point.y()))
                    .filter(Point::isFinite).map(Point::rounded).toList();
            if (roadClass.isEmpty()) {
                omissions.add(Features.ROADS, Highways.isNotForCars(name) ? Cause.NOT_FOR_CARS : Cause.UNKNOWN_CLASS)
                        .like(name.isEmpty() ? "no class" : name).measuring(length(line));
            } else if (points.size() < 2 && line.points().size() >= 2) {
                omissions.add(Features.ROADS, Cause.OFF_TERRAIN).measuring(length(line));
            } else {
                ways.add(new Way(roadClass.get(), points, line.tags()));
                unclassed += line.roadClass().isEmpty() ? 1 : 0;
            }
        }
        Ground ground = new Ground(city.getTerrain());
        if (ways.stream().flatMap(way -> way.points().stream())
                .noneMatch(point -> ground.contains(point.x(), point.y()))) {
            throw new InputException("bad-roads", Location.of(file), ways.isEmpty() && !hasRoads(roads)
                    ? "none of its lines is a road for cars; give them a 'highway' such as residential, or a "
                            + "'class' such as access"
                    : "none of its roads lies on the terrain; use a terrain of the same place, with a coordinate "
                            + "system");
        }
        return new MappedRoads(ways, omissions, unclassed);
    }

    private static boolean hasRoads(RoadLines roads) {
        return roads.lines().stream().anyMatch(line -> Highways.classOf(line.roadClass()).isPresent());
    }

    private static double length(RoadLines.Line line) {
        List<Point> points = line.points();
        return IntStream.range(1, points.size()).mapToDouble(i -> Wgs84.distance(points.get(i - 1), points.get(i)))
                .sum();
    }

    /** A point of a road on land, where most roads end within some hundred metres. */
    public static Optional<Point> middle(List<Way> ways, Ground ground) {
        Map<Point, List<Point>> squares = ways.stream().filter(way -> !way.points().isEmpty())
                .flatMap(way -> Stream.of(way.points().get(0), way.points().get(way.points().size() - 1)))
                .filter(end -> ground.contains(end.x(), end.y()) && !ground.isWaterAt(end.x(), end.y()))
                .collect(Collectors.groupingBy(
                        end -> new Point(Math.floor(end.x() / SQUARE) + 0.0, Math.floor(end.y() / SQUARE) + 0.0),
                        LinkedHashMap::new, Collectors.toList()));
        ToIntFunction<Point> crowd = square -> IntStream.range(0, 9).map(
                i -> squares.getOrDefault(new Point(square.x() + i % 3 - 1, square.y() + i / 3 - 1), List.of()).size())
                .sum();
        return squares.entrySet().stream().max(Comparator.comparingInt(square -> crowd.applyAsInt(square.getKey())))
                .map(square -> square.getValue().get(0));
    }
}
