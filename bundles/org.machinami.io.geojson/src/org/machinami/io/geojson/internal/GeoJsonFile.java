package org.machinami.io.geojson.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.geodata.Antimeridian;
import org.machinami.geodata.Cause;
import org.machinami.geodata.Omissions;
import org.machinami.geodata.Omissions.Features;
import org.machinami.geodata.OverpassReplies;
import org.machinami.geodata.Tags;
import org.machinami.geometry.Point;
import org.machinami.text.InputFiles;

/**
 * The shapes of a GeoJSON file.
 *
 * @param isInDegrees whether its coordinates are longitudes and latitudes
 */
record GeoJsonFile(Path file, List<GeoShape> shapes, boolean isInDegrees) {
    /** In metres, no map is this small; in degrees, no town is larger. */
    private static final double SMALL = 2;

    static boolean recognises(Path file, byte[] head) {
        return !OverpassReplies.starts(head) && (InputFiles.preview(head).stripLeading().startsWith("{")
                || file.toString().toLowerCase(Locale.ROOT).endsWith("json"));
    }

    /** @param type of the geometries that are wanted; the file must have one */
    static GeoJsonFile read(Path file, String type) throws IOException {
        List<GeoShape> shapes = ShapeReader.read(file);
        List<Point> points = shapes.stream().filter(shape -> shape.type().equals(type)).flatMap(GeoShape::points)
                .toList();
        if (points.isEmpty()) {
            throw new InputException("bad-geojson", Location.of(file),
                    "it holds no " + type + "; name a file that does");
        }
        boolean isSmall = points.stream().allMatch(point -> point.distance(points.get(0)) < SMALL);
        // Around the antimeridian, longitudes often run on to 360.
        double farthest = isSmall ? 2 * Antimeridian.LONGITUDE : Antimeridian.LONGITUDE;
        if (points.stream().allMatch(point -> Math.abs(point.x()) <= farthest && Math.abs(point.y()) <= 90)) {
            return new GeoJsonFile(file, shapes.stream().map(GeoShape::wrapped).toList(), true);
        }
        if (isSmall && points.stream().allMatch(point -> Math.abs(point.x()) <= 90 && Math.abs(point.y()) <= 180)) {
            throw new InputException("bad-geojson", Location.of(file),
                    "its coordinates seem to have the latitude first; GeoJSON needs the longitude first, so swap them");
        }
        return new GeoJsonFile(file, shapes, false);
    }

    static GeoJsonFile polygons(Path file) throws IOException {
        GeoJsonFile polygons = read(file, GeoShape.POLYGON);
        if (!polygons.isInDegrees) {
            throw new InputException("bad-geojson", Location.of(file),
                    "its coordinates are no longitudes and latitudes; export it in WGS 84 (EPSG:4326)");
        }
        return polygons;
    }

    /** The roads or the buildings. All other shapes are counted. */
    List<GeoShape> select(Features wanted, Omissions omissions) {
        // A whole map has woods, rivers and fences too, and tags its roads and buildings as such.
        boolean tagsRoads = shapes.stream().anyMatch(shape -> shape.tags().containsKey("highway"));
        boolean tagsBuildings = shapes.stream().anyMatch(shape -> shape.tags().containsKey("building"));
        List<GeoShape> selected = new ArrayList<>();
        for (GeoShape shape : withoutTwins()) {
            boolean isLine = shape.type().equals(GeoShape.LINE);
            boolean isPolygon = shape.type().equals(GeoShape.POLYGON);
            boolean isRoad = Tags.first(shape.tags(), "highway").isPresent() && !shape.type().equals("Point")
                    || isLine && (!tagsRoads || shape.tags().containsKey("class"));
            boolean mayBeBuilding = isPolygon && !shape.tags().containsKey("building") && !isOtherKind(shape);
            boolean isBuilding = tagsBuildings
                    ? Tags.affirms(shape.tags(), "building") || mayBeBuilding && hasHeight(shape) : isPolygon;
            boolean isWanted = wanted == Features.ROADS ? isRoad : isBuilding;
            if (isWanted && (wanted == Features.ROADS ? isLine : isPolygon)) {
                selected.add(shape);
            } else if (isWanted || shape.type().isEmpty()) {
                omissions.add(wanted, isPolygon ? Cause.AREA : Cause.OTHER_GEOMETRY);
            } else if (isRoad || isBuilding) {
                omissions.add(isRoad ? Features.ROADS : Features.BUILDINGS, Cause.NOT_ASKED_FOR);
            } else if (mayBeBuilding) {
                omissions.add(Features.BUILDINGS, wanted == Features.BUILDINGS ? Cause.UNTAGGED : Cause.NOT_ASKED_FOR);
            } else if (isLine && !isOtherKind(shape)) {
                omissions.add(Features.ROADS, wanted == Features.ROADS ? Cause.UNKNOWN_CLASS : Cause.NOT_ASKED_FOR)
                        .like("no class");
            } else {
                omissions.add(Features.FEATURES, Cause.OTHER_KIND).like(shape.type());
            }
        }
        return selected;
    }

    /** Osmium exports a closed way both as a line and as a polygon. Of a road the line counts, and else the polygon. */
    private List<GeoShape> withoutTwins() {
        Set<List<Object>> preferred = shapes.stream().filter(GeoJsonFile::hasUsualGeometry).map(GeoJsonFile::identity)
                .collect(Collectors.toSet());
        return shapes.stream().filter(shape -> hasUsualGeometry(shape) || !preferred.contains(identity(shape)))
                .toList();
    }

    private static boolean hasUsualGeometry(GeoShape shape) {
        return shape.type().equals(shape.tags().containsKey("highway") || shape.tags().containsKey("class")
                ? GeoShape.LINE : GeoShape.POLYGON);
    }

    /** The same whichever way round it runs, and wherever it starts. */
    private static List<Object> identity(GeoShape shape) {
        return List.of(shape.tags(), shape.points().collect(Collectors.toSet()));
    }

    private static boolean hasHeight(GeoShape shape) {
        return Stream.concat(Tags.HEIGHT_KEYS.stream(), Tags.FLOOR_KEYS.stream()).anyMatch(shape.tags()::containsKey);
    }

    private static boolean isOtherKind(GeoShape shape) {
        return Tags.first(shape.tags(), "railway", "waterway", "barrier", "power", "natural", "boundary", "man_made",
                "aerialway", "route", "landuse", "leisure", "amenity", "place", "building:part").isPresent();
    }
}
