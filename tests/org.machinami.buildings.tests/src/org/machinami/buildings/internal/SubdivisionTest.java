package org.machinami.buildings.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Segment;

class SubdivisionTest {
    private static Subdivision rectangle(double width, double depth, double lotArea) {
        return new Subdivision(List.of(new Parcel(Outline.of(0, 0, width, 0, width, depth, 0, depth),
                new double[][] {{6, 6, 6, 6}})), lotArea, 0, 1);
    }

    @Test
    void aNarrowBlockHasTwoRowsBackToBack() {
        Subdivision block = rectangle(100, 32, 160);
        assertEquals(List.of(), block.leftovers());
        assertEquals(Collections.nCopies(20, 160L), block.lots().stream().map(lot -> Math.round(lot.area() / 10) * 10)
                .toList());
    }

    @Test
    void aDeepBlockKeepsItsMiddle() {
        assertEquals(List.of(68L * 68), rectangle(100, 100, 160).leftovers().stream()
                .map(rest -> Math.round(rest.area()))
                .toList());
    }

    @Test
    void landWithAHoleIsCutAroundIt() {
        check(new Parcel(new Outline(new double[][] {{0, 0, 90, 0, 90, 70, 0, 70}, {30, 10, 30, 40, 55, 40, 55, 10}}),
                new double[][] {{6, 6, 6, 6}, {6, 6, 6, 6}}), 150, 1);
    }

    @Test
    void lotsAndLeftoversTileAnyPolygonAndEveryLotIsOnAStreet() {
        LongStream.range(0, 300).forEach(seed -> check(Samples.polygon(seed, 30 + seed / 3.0), 80 + seed % 7 * 90,
                seed));
    }

    private static void check(Parcel land, double lotArea, long seed) {
        Subdivision block = new Subdivision(List.of(land), lotArea, 0.3, seed);
        Polygon whole = Samples.shape(land.outline());
        List<Geometry> pieces = Stream.concat(block.lots().stream(), block.leftovers().stream())
                .<Geometry>map(piece -> Samples.shape(piece.outline())).toList();
        String what = "seed " + seed;
        assertTrue(pieces.stream().allMatch(Geometry::isValid), what);
        assertEquals(whole.getArea(), pieces.stream().mapToDouble(Geometry::getArea).sum(), 1e-6, what);
        assertEquals(0, OverlayNGRobust.union(pieces.stream().map(piece -> piece.buffer(1e-4)).toList())
                .symDifference(whole).getArea(), 0.2, what);
        List<Segment> sides = land.outline().sides();
        double[] streets = Arrays.stream(land.streets()).flatMapToDouble(Arrays::stream).toArray();
        for (Parcel lot : block.lots()) {
            Segment front = lot.front(2).orElseThrow().side();
            assertTrue(IntStream.range(0, streets.length).anyMatch(i -> streets[i] > 0
                    && sides.get(i).distance(front.from()) + sides.get(i).distance(front.to()) < 1e-6), what);
        }
        assertTrue(block.leftovers().stream().allMatch(rest -> rest.front(Subdivision.MIN_FRONT).isEmpty()), what);
    }
}
