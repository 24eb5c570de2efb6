package org.machinami.metrics.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Noding;
import org.machinami.geometry.plane.Outlines;
import org.machinami.geometry.plane.Precision;

/** The sizes and shapes of what roads enclose. */
final class BlockFigures {
    private static final int[] PERCENTILES = {10, 25, 50, 75, 90};
    /** Square metres. A smaller face is a traffic island. */
    private static final double SMALLEST = 100;

    private BlockFigures() {
    }

    /** @param lines in metres */
    static Map<String, Map<String, Number>> of(List<Segment> lines) {
        List<Outline> blocks = Outlines
                .faces(Noding
                        .of(lines.stream().map(line -> new Noding.Piece<>(line, "")).toList(), Precision.CLEARANCE / 10)
                        .stream().map(Noding.Piece::line).toList())
                .stream().filter(face -> face.area() >= SMALLEST).toList();
        Map<String, Map<String, Number>> groups = new LinkedHashMap<>();
        groups.put("block_area_m2", percentiles(blocks.stream().mapToDouble(Outline::area)));
        groups.put("block_form_factor", percentiles(blocks.stream().mapToDouble(BlockFigures::formFactor)));
        return groups;
    }

    /** Its area over that of the smallest circle round it (Louf and Barthelemy 2014): 0.64 for a square. */
    private static double formFactor(Outline block) {
        double[] ring = block.rings()[0];
        double radius = new MinimumBoundingCircle(
                new GeometryFactory().createMultiPointFromCoords(IntStream.range(0, ring.length / 2)
                        .mapToObj(i -> new Coordinate(ring[2 * i], ring[2 * i + 1])).toArray(Coordinate[]::new)))
                .getRadius();
        return block.area() / (Math.PI * radius * radius);
    }

    private static Map<String, Number> percentiles(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        Map<String, Number> figures = new LinkedHashMap<>();
        figures.put("count", sorted.length);
        for (int percent : PERCENTILES) {
            double rank = (sorted.length - 1) * percent / 100.0;
            figures.put("p" + percent, sorted.length == 0 ? Double.NaN
                    : sorted[(int) rank] + rank % 1 * (sorted[(int) Math.ceil(rank)] - sorted[(int) rank]));
        }
        return figures;
    }
}
