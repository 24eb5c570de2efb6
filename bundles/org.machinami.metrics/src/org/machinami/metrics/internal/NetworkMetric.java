package org.machinami.metrics.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.machinami.core.Georeferencing;
import org.machinami.core.Metric;
import org.machinami.core.io.RoadLines;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.geometry.Segment;
import org.machinami.metrics.internal.StreetGraph.Street;
import org.machinami.model.Ground;
import org.machinami.model.city.City;

/** The usual figures of a street network's largest part, for its main roads and for all that cars may use. */
public final class NetworkMetric implements Metric {
    private static final String MAIN = "(trunk|primary|secondary|tertiary)(_link)?|arterial|district";
    private static final Pattern ARTERIAL = Pattern.compile(MAIN, Pattern.CASE_INSENSITIVE);
    private static final Pattern DRIVABLE = Pattern
            .compile(MAIN + "|motorway(_link)?|unclassified|residential|living_street|road|access",
                    Pattern.CASE_INSENSITIVE);
    private static final int BEARING_BINS = 36;

    @Override
    public Map<String, Map<String, Number>> measure(RoadLines roads) {
        Map<String, Map<String, Number>> groups = new LinkedHashMap<>();
        groups.put("arterial", measure(roads, ARTERIAL));
        groups.put("drivable", measure(roads, DRIVABLE));
        return groups;
    }

    @Override
    public Map<String, Map<String, Number>> distributions(RoadLines roads, Optional<City> land) {
        List<List<Point>> lines = lines(roads, DRIVABLE);
        Point first = lines.stream().flatMap(List::stream).findFirst().orElse(new Point(0, 0));
        Measure surface = roads.lonLat() ? Measure.ELLIPSOID : Measure.PLANE;
        List<Segment> pieces = pieces(lines, point -> surface.displacement(first, point));
        Map<String, Map<String, Number>> groups = BlockFigures.of(pieces);
        groups.put("orientation_rose", rose(pieces));
        land.filter(city -> roads.lonLat()).ifPresent(city -> {
            Projection projection = Georeferencing.of(city);
            Densities densities = new Densities(pieces(lines, point -> projection.fromLonLat(point.x(), point.y())),
                    new Ground(city.getTerrain()));
            groups.put("km_per_km2_by_slope", densities.bySlope());
            groups.put("km_per_km2_by_coast", densities.byCoast());
        });
        return groups;
    }

    private static List<Segment> pieces(List<List<Point>> lines, UnaryOperator<Point> toMetres) {
        return lines.stream()
                .map(line -> line.stream().map(toMetres).filter(Point::isFinite).map(Point::rounded).toList())
                .flatMap(line -> IntStream.range(1, line.size())
                        .mapToObj(i -> new Segment(line.get(i - 1), line.get(i))))
                .filter(piece -> piece.length() > 0).toList();
    }

    /** The share of all length in each bin of bearings. The other half of the circle is the same. */
    private static Map<String, Number> rose(List<Segment> pieces) {
        double[] bins = new double[BEARING_BINS / 2];
        pieces.forEach(
                piece -> bins[Math.floorMod(Math.round((90 - Math.toDegrees(piece.heading())) * BEARING_BINS / 360),
                        bins.length)] += piece.length());
        double whole = Arrays.stream(bins).sum();
        Map<String, Number> shares = new LinkedHashMap<>();
        IntStream.range(0, bins.length)
                .forEach(bin -> shares.put(bin * 360 / BEARING_BINS + "_deg", bins[bin] / whole));
        return shares;
    }

    private static List<List<Point>> lines(RoadLines roads, Pattern classes) {
        boolean unclassed = roads.lines().stream().allMatch(line -> line.roadClass().isEmpty());
        return roads.lines().stream().filter(line -> unclassed || classes.matcher(line.roadClass()).matches())
                .map(RoadLines.Line::points).toList();
    }

    private static Map<String, Number> measure(RoadLines roads, Pattern classes) {
        Measure surface = roads.lonLat() ? Measure.ELLIPSOID : Measure.PLANE;
        List<List<Street>> parts = new StreetGraph(lines(roads, classes), surface).parts();
        List<Street> streets = parts.stream().max(Comparator.comparingInt(part -> degrees(part).size()))
                .orElse(List.of());
        Collection<Integer> degrees = degrees(streets);
        List<Street> spans = streets.stream().filter(street -> !street.from().equals(street.to())).toList();
        int v = degrees.size();
        int e = streets.size();
        Map<String, Number> figures = new LinkedHashMap<>();
        figures.put("v", v);
        figures.put("e", e);
        figures.put("alpha", v > 2 ? (e - v + 1.0) / (2 * v - 5) : Double.NaN);
        figures.put("mean_degree", 2.0 * e / v);
        figures.put("dead_end_share", (double) Collections.frequency(degrees, 1) / v);
        figures.put("three_way_share", (double) Collections.frequency(degrees, 3) / v);
        figures.put("four_way_share", (double) Collections.frequency(degrees, 4) / v);
        double[] lengths = streets.stream().mapToDouble(Street::length).sorted().toArray();
        figures.put("median_segment_m", e == 0 ? Double.NaN : (lengths[(e - 1) / 2] + lengths[e / 2]) / 2);
        figures.put("circuity",
                length(spans) / spans.stream().mapToDouble(span -> surface.distance(span.from(), span.to())).sum());
        figures.put("orientation_entropy", entropy(spans, surface));
        figures.put("length_km", length(streets) / 1000);
        figures.put("share_of_class_length", length(streets) / parts.stream().mapToDouble(NetworkMetric::length).sum());
        return figures;
    }

    private static Collection<Integer> degrees(List<Street> streets) {
        Map<Point, Integer> degrees = new HashMap<>();
        for (Street street : streets) {
            degrees.put(street.from(), degrees.getOrDefault(street.from(), 0) + 1);
            degrees.put(street.to(), degrees.getOrDefault(street.to(), 0) + 1);
        }
        return degrees.values();
    }

    private static double length(List<Street> streets) {
        return streets.stream().mapToDouble(Street::length).sum();
    }

    /** Of the bearings in both directions, in bins of which the first is centred on north. */
    private static double entropy(List<Street> spans, Measure surface) {
        int[] halfCircle = new int[BEARING_BINS / 2];
        for (Street span : spans) {
            Point way = surface.displacement(span.from(), span.to());
            double bins = Math.toDegrees(StrictMath.atan2(way.x(), way.y())) / (360.0 / BEARING_BINS);
            halfCircle[Math.floorMod(Math.round(bins), halfCircle.length)]++;
        }
        // Each count stands in two opposite bins.
        return spans.isEmpty() ? Double.NaN : Arrays.stream(halfCircle).filter(count -> count > 0)
                .mapToDouble(count -> count / (2.0 * spans.size())).map(share -> -2 * share * StrictMath.log(share))
                        .sum();
    }
}
