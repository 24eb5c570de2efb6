package org.machinami.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Noding;
import org.machinami.geometry.plane.Precision;
import org.machinami.land.BlockMaker;
import org.machinami.land.Zoning;
import org.machinami.model.Ground;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Origin;
import org.machinami.model.city.RoadClass;

/**
 * Makes valid roads and blocks of the lines that a generator draws, so that all later stages can use them. It joins
 * lines where they meet, lays them on the ground, and keeps the largest network. What runs over water, off the terrain
 * or the boundary, into a no-build zone or up a grade of over 20 % is left out.
 */
public final class RoadBuilder {
    /** Metres: within which points become one, and the longest link, so that roads follow the ground. */
    private static final double SNAP = 2;
    private static final double LONGEST = 50;
    private static final double STEEPEST = 0.2;

    private final GenerationContext context;
    private final Ground ground;
    private final Zoning zoning;
    private final List<Noding.Piece<Kind>> pieces = new ArrayList<>();
    private final Map<Point, Node> nodes = new LinkedHashMap<>();

    private record Kind(RoadClass roadClass, double width, Origin origin) {
    }

    /** For a generator of the roads stage. */
    public RoadBuilder(GenerationContext context) {
        this.context = context;
        ground = new Ground(context.city().getTerrain());
        zoning = Zoning.of(context.city());
    }

    /**
     * Where lines lie on one another, the one that was added first counts.
     *
     * @param rule what the road names as its reason, with the line of the rule file that asked for the generator
     */
    public void add(List<Point> line, RoadClass roadClass, double width, String rule) {
        if (!(width > 0) || !line.stream().allMatch(Point::isFinite)) {
            throw new IllegalArgumentException("a road needs a width above 0 and finite points");
        }
        Kind kind = new Kind(roadClass, width, context.origin(rule, context.location()));
        for (int i = 1; i < line.size(); i++) {
            Segment whole = new Segment(line.get(i - 1), line.get(i));
            int count = (int) Math.ceil(whole.length() / LONGEST);
            IntStream.range(0, count)
                    .mapToObj(part -> new Segment(whole.at((double) part / count), whole.at((part + 1.0) / count)))
                    .filter(this::isAllowed)
                    .forEach(part -> pieces.add(new Noding.Piece<>(part, kind)));
        }
    }

    private boolean isAllowed(Segment line) {
        Point a = line.from();
        Point b = line.to();
        return ground.contains(a.x(), a.y()) && ground.contains(b.x(), b.y())
                && !ground.crossesWater(a.x(), a.y(), b.x(), b.y()) && zoning.allows(a, b)
                && Math.abs(ground.heightAt(a.x(), a.y()) - ground.heightAt(b.x(), b.y())) <= STEEPEST * line.length();
    }

    /**
     * Adds the roads to the city, and the blocks that they enclose. The blocks get their states from the library
     * {@code std.blocks}; the generator may give them others afterwards.
     */
    public void build() {
        City city = context.city();
        List<Noding.Piece<Kind>> noded = Noding.of(pieces, SNAP).stream().filter(piece -> isAllowed(piece.line()))
                .toList();
        List<Noding.Piece<Kind>> laid = Noding.mainNetworks(noded, List.of());
        if (laid.isEmpty()) {
            context.warn("died-out", context.location(),
                    "no road lies on open, level land within the boundary; give it more room");
        }
        List<Link> links = IntStream.range(0, laid.size()).mapToObj(i -> link("l" + i, laid.get(i))).toList();
        city.getLinks().addAll(links);
        city.getNodes().addAll(nodes.values());
        List<Block> blocks = BlockMaker.enclosedBy(links);
        IntStream.range(0, blocks.size()).forEach(i -> blocks.get(i).setId("b" + i));
        city.getBlocks().addAll(blocks);
        context.giveFirstStates(blocks);
    }

    private Link link(String id, Noding.Piece<Kind> piece) {
        Link link = CityFactory.eINSTANCE.createLink();
        link.setId(id);
        link.setFrom(node(piece.line().from()));
        link.setTo(node(piece.line().to()));
        link.setRoadClass(piece.source().roadClass());
        link.setWidth(piece.source().width());
        link.setOrigin(piece.source().origin());
        return link;
    }

    private Node node(Point place) {
        return nodes.computeIfAbsent(place, key -> {
            Node node = CityFactory.eINSTANCE.createNode();
            node.setId("n" + nodes.size());
            node.setX(place.x());
            node.setY(place.y());
            node.setZ(Precision.round(ground.heightAt(place.x(), place.y())));
            return node;
        });
    }
}
