package org.machinami.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.machinami.geometry.plane.GridPolygons;

class GridPolygonsTest {
    private static List<Point> ring(double... xy) {
        return IntStream.range(0, xy.length / 2).mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1])).toList();
    }

    private static Polygon rounded(List<Point> ring) {
        List<List<Point>> rings = GridPolygons.rounded(List.of(ring), 1000);
        assertEquals(1, rings.size());
        return new GeometryFactory().createPolygon(
                rings.get(0).stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new));
    }

    @Test
    void aSoundPolygonIsOnlyRounded() {
        assertEquals(List.of(ring(0, 0, 2, 0, 0, 1.235, 0, 0)),
                GridPolygons.rounded(List.of(ring(0, 0, 2.0004, 0, 0, 1.2346)), 1000));
    }

    @Test
    void twoPartsWithAHairlineNeckStayOneValidPolygon() {
        Polygon polygon = rounded(ring(0, 0, 30, 0, 30, 10, 20, 10, 20, 0.0003, 10, 0.0003, 10, 10, 0, 10));
        assertTrue(polygon.isValid() && Orientation.isCCW(polygon.getCoordinates()));
        assertEquals(200, polygon.getArea(), 0.5);
    }

    @Test
    void sliversOfAnyShapeComeOutValid() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 300; i++) {
            List<Point> sliver = Stream.generate(() -> random.nextDouble(20))
                    .map(along -> new Point(along, 0.3 * along + random.nextDouble(0.002))).limit(3 + i % 4).toList();
            Polygon polygon = rounded(sliver);
            assertTrue(polygon.isValid() && polygon.getArea() < 1, polygon.toText());
        }
    }
}
