package org.machinami.buildings.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.machinami.core.Progress;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.model.city.City;
import org.machinami.pipeline.Inputs;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;
import org.machinami.pipeline.StageContext;

/** Seeded polygons and towns, and JTS to judge them with. */
final class Samples {
    static final GeometryFactory PLANE = new GeometryFactory();

    private Samples() {
    }

    /** A star with deep notches, turned by any angle; most of its sides are on a street. */
    static Parcel polygon(long seed, double radius) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(4, 12);
        double[] ring = new double[2 * count];
        double[] streets = new double[count];
        for (int i = 0; i < count; i++) {
            Point corner = new Point(0, 0).moved(seed + 2 * Math.PI * (i + random.nextDouble(0.7)) / count,
                    radius * random.nextDouble(0.4, 1));
            ring[2 * i] = corner.x();
            ring[2 * i + 1] = corner.y();
            streets[i] = i == 0 || random.nextInt(4) > 0 ? random.nextInt(5, 17) : 0;
        }
        return new Parcel(Outline.of(ring), new double[][] {streets});
    }

    static Polygon shape(Outline outline) {
        LinearRing[] rings = Arrays.stream(outline.rings()).map(ring -> PLANE.createLinearRing(
                IntStream.rangeClosed(0, ring.length / 2)
                        .mapToObj(i -> new Coordinate(ring[2 * i % ring.length], ring[2 * i % ring.length + 1]))
                        .toArray(Coordinate[]::new))).toArray(LinearRing[]::new);
        return PLANE.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    }

    /** In which ; ends a line. */
    static Plan plan(Path file, String rules) {
        return new Program(file, ("import std.growth;import std.districts;import std.buildings;" + rules)
                .replace(";", "\n")).plan(Adjustments.NONE);
    }

    static Run run(String rules, long seed) {
        return Run.generate(plan(Path.of("t.city"), rules), seed, 1, Progress.NONE);
    }

    /** An architect of a table on level ground. */
    static Architect architect(String rules, String table) {
        Plan plan = plan(Path.of("t.city"), rules + ";city C { terrain flat(1 km) buildings " + table + " }");
        City city = run("city C { terrain flat(1 km) }", 1).city();
        return new Architect(new StageContext(plan, plan.steps().get(1), city, 1, new Inputs(), Progress.NONE,
                new HashMap<>(), Optional.empty()), point -> 0);
    }
}
