package org.machinami.scene;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.machinami.core.Progress;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.geometry.Outline;
import org.machinami.model.Ground;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.CrossSection;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.pipeline.Run;

/** Seeded networks and towns, and JTS to judge them with. */
final class Towns {
    static final GeometryFactory PLANE = new GeometryFactory();

    private final City city = grow("city C { terrain flat(1 km) }", 1);

    /** In which ; ends a line. */
    static City grow(String rules, long seed) {
        return Run.generate(new Program(Path.of("t.city"),
                ("import std.growth;import std.districts;import std.buildings;import std.streets;" + rules)
                        .replace(";", "\n")).plan(Adjustments.NONE), seed, 1, Progress.NONE).city();
    }

    City city() {
        return city;
    }

    Node node(double x, double y) {
        Node node = CityFactory.eINSTANCE.createNode();
        node.setX(x);
        node.setY(y);
        node.setZ(new Ground(city.getTerrain()).heightAt(x, y));
        city.getNodes().add(node);
        return node;
    }

    /** Its priority is its lanes, and one from two lanes up has a median. */
    void link(Node from, Node to, int lanes) {
        CrossSection section = CityFactory.eINSTANCE.createCrossSection();
        section.setLanes(lanes);
        section.setLaneWidth(3);
        section.setPavement(lanes > 0 ? 2 : 0);
        section.setMedian(lanes > 1 ? 1 : 0);
        section.setKerb(0.15);
        section.setPriority(lanes);
        Link link = CityFactory.eINSTANCE.createLink();
        link.setFrom(from);
        link.setTo(to);
        link.setWidth(6 * Math.max(1, lanes) + 2 * section.getPavement() + section.getMedian());
        link.setSection(section);
        city.getSections().add(section);
        city.getLinks().add(link);
        city.setSignalPriority(1.5);
    }

    /** Arms at even angles. */
    static City crossing(int... lanes) {
        Towns town = new Towns();
        Node middle = town.node(0, 0);
        for (int i = 0; i < lanes.length; i++) {
            double angle = 2 * Math.PI * i / lanes.length;
            town.link(town.node(100 * StrictMath.cos(angle), 100 * StrictMath.sin(angle)), middle, lanes[i]);
        }
        return town.city;
    }

    /** Two to nine arms of any width, down to 12 degrees apart, some of which start with a very short link. */
    static City star(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Towns town = new Towns();
        Node middle = town.node(0, 0);
        int[] slots = random.ints(0, 24).distinct().limit(random.nextInt(2, 10)).toArray();
        for (int slot : slots) {
            double angle = Math.toRadians(15 * slot + random.nextDouble(3));
            Node from = middle;
            for (double radius : random.nextBoolean() ? new double[] {random.nextDouble(0.2, 15), 300}
                    : new double[] {300}) {
                Node to = town.node(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
                town.link(from, to, random.nextInt(4));
                from = to;
            }
        }
        return town.city;
    }

    static Polygon shape(Outline outline) {
        LinearRing[] rings = Arrays.stream(outline.rings())
                .map(ring -> PLANE.createLinearRing(IntStream.rangeClosed(0, ring.length / 2)
                .mapToObj(i -> new Coordinate(ring[2 * i % ring.length], ring[2 * i % ring.length + 1]))
                .toArray(Coordinate[]::new))).toArray(LinearRing[]::new);
        return PLANE.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    }

    static Point point(org.machinami.geometry.Point at) {
        return PLANE.createPoint(new Coordinate(at.x(), at.y()));
    }
}
