package org.machinami.metrics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.machinami.core.io.RoadLines;
import org.machinami.geometry.Point;

class NetworkMetricTest {
    private static RoadLines.Line line(String roadClass, double... xy) {
        return new RoadLines.Line(roadClass, IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1])).toList());
    }

    private static Map<String, Number> measure(String group, RoadLines.Line... lines) {
        return new NetworkMetric().measure(new RoadLines(List.of(lines), false)).get(group);
    }

    /** Streets that each cross all the others, and run on one block past the last. */
    private static Map<String, Number> grid(int streets) {
        List<RoadLines.Line> lines = new ArrayList<>();
        for (int i = 1; i <= streets; i++) {
            for (int j = 0; j <= streets; j++) {
                lines.add(line("primary", 100 * i, 100 * j, 100 * i, 100 * j + 100));
                lines.add(line("primary", 100 * j, 100 * i, 100 * j + 100, 100 * i));
            }
        }
        return measure("arterial", lines.toArray(RoadLines.Line[]::new));
    }

    @Test
    void equation7IsZeroForATreeAndNearsAHalfForAGrid() {
        assertEquals(0.0, grid(1).get("alpha"));
        // 9 crossings and 12 dead ends, 24 streets: (24 - 21 + 1) / (42 - 5).
        assertEquals(4 / 37.0, grid(3).get("alpha"));
        assertEquals(0.471, grid(100).get("alpha").doubleValue(), 1e-3);
    }

    @Test
    void measuresAGrid() {
        Map<String, Number> figures = grid(3);
        Map.of("v", 21.0, "e", 24.0, "mean_degree", 48 / 21.0, "dead_end_share", 12 / 21.0, "three_way_share", 0.0,
                "four_way_share", 9 / 21.0, "median_segment_m", 100.0, "circuity", 1.0, "length_km", 2.4,
                "orientation_entropy", StrictMath.log(4))
                .forEach((name, value) -> assertEquals(value, figures.get(name).doubleValue(), 1e-12, name));
    }

    @Test
    void bendsAreNoNodesAndSharedPiecesCountOnce() {
        Map<String, Number> figures = measure("drivable", line("", 0, 0, 300, 0), line("", 300, 400, 300, 0, 0, 0));
        assertEquals(2, figures.get("v"));
        assertEquals(700 / 500.0, figures.get("circuity"));
    }

    @Test
    void aLoopAddsTwoToItsNodeAndOnlyTheLargestPartCounts() {
        Map<String, Number> figures = measure("drivable", line("road", 0, 0, 100, 0, 130, 40, 130, 0, 100, 0),
                line("road", 500, 0, 530, 40, 530, 0, 500, 0));
        assertEquals(0.5, figures.get("three_way_share"));
        assertEquals(220 / 340.0, figures.get("share_of_class_length"));
    }

    @Test
    void classesChooseTheGroup() {
        RoadLines.Line[] lines = {line("residential", 0, 0, 100, 0), line("footway", 100, 0, 900, 0)};
        assertEquals(0.1, measure("drivable", lines).get("length_km"));
        assertEquals(0, measure("arterial", lines).get("e"));
        assertEquals(Double.NaN, measure("arterial", lines).get("alpha"));
    }

    @Test
    void degreesAreMeasuredOnTheEllipsoid() {
        assertEquals(111_319.5, Measure.ELLIPSOID.distance(new Point(0, 0), new Point(1, 0)), 0.1);
        assertEquals(111_131.8, Measure.ELLIPSOID.distance(new Point(0, 44.5), new Point(0, 45.5)), 0.1);
    }
}
