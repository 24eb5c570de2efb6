package org.machinami.io.dem.internal.crs;

import java.util.Optional;
import java.util.stream.Stream;

import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Wgs84;

/**
 * The definitions that come with Proj4J. They are of an older EPSG dataset, with one datum shift for each system. Rule
 * files of release 0.1 were run with them and must keep their roads, so each is used wherever it is right.
 */
final class Proj4jCatalogue {
    /** Metres. Datum shifts without a grid are no more accurate than this. */
    private static final double TOLERANCE = 10;
    /** In a system's unit: a second place shows an error of scale, which its origin would hide. */
    private static final double STEP = 5000;
    private static final double STEP_IN_DEGREES = 0.05;
    private static final String LINES = Epsg.resource(Proj4jCatalogue.class, "/proj4/nad/epsg");

    private Proj4jCatalogue() {
    }

    /** Its definition of a system, if that puts a place where the best one does. */
    static Optional<String> agreeing(int code, String best, Point place) {
        String label = "\n<" + code + "> ";
        int start = LINES.indexOf(label);
        if (start < 0) {
            return Optional.empty();
        }
        String listed = LINES.substring(start + label.length(), LINES.indexOf("<>", start)).strip();
        double step = best.startsWith("+proj=longlat") ? -Math.copySign(STEP_IN_DEGREES, place.y()) : STEP;
        boolean agrees = Stream.of(place, new Point(place.x(), place.y() + step)).allMatch(each -> Wgs84.distance(
                ReferenceSystem.lonLat(listed, each), ReferenceSystem.lonLat(best, each)) < TOLERANCE);
        return agrees ? Optional.of(listed) : Optional.empty();
    }
}
