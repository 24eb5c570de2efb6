package org.machinami.roads.internal;

import java.util.List;
import java.util.stream.Stream;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.machinami.model.History;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;
import org.machinami.model.city.Node;

/** The model's roads and blocks as JTS geometry, to judge them with none of the generator's code. */
final class Shapes {
    static final GeometryFactory PLANE = new GeometryFactory();

    private Shapes() {
    }

    static List<LineString> lines(City city) {
        return city.getLinks().stream().filter(link -> History.stands(link, city.getLastYear()))
                .map(link -> PLANE.createLineString(new Coordinate[] {at(link.getFrom()), at(link.getTo())})).toList();
    }

    static List<Block> standing(City city) {
        return city.getBlocks().stream().filter(block -> History.stands(block, city.getLastYear())).toList();
    }

    static Polygon polygon(Block block) {
        List<LinearRing> rings = block.getRings().stream().map(ring -> PLANE.createLinearRing(
                Stream.concat(ring.getNodes().stream(), Stream.of(ring.getNodes().get(0))).map(Shapes::at)
                        .toArray(Coordinate[]::new))).toList();
        return PLANE.createPolygon(rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
    }

    /** A text that is the same for the same shapes, in whatever order they and their corners come. */
    static List<String> canonical(Stream<Geometry> shapes) {
        return shapes.map(shape -> shape.norm().toText()).sorted().toList();
    }

    private static Coordinate at(Node node) {
        return new Coordinate(node.getX(), node.getY());
    }
}
