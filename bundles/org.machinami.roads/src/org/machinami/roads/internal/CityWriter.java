package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.util.InternalEList;
import org.machinami.core.GenerationContext;
import org.machinami.geometry.PlanarGraph;
import org.machinami.geometry.Point;
import org.machinami.lsystem.Rule;
import org.machinami.model.city.Block;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Element;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Origin;
import org.machinami.model.city.Ring;

/**
 * Writes what has grown into the model. Everything goes in the order of its making, so that the first years of a long
 * run are the same, id for id, as a short run.
 */
final class CityWriter {
    private final GenerationContext context;
    private final Network network;
    private final PlanarGraph graph;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Rule, Origin> origins = new IdentityHashMap<>();

    CityWriter(GenerationContext context, Network network) {
        this.context = context;
        this.network = network;
        graph = network.graph();
    }

    void writeRoads() {
        IntStream.range(0, graph.edgeCount()).mapToObj(network::stretch).flatMap(stretch -> stretch.eras().stream())
                .map(Stretch.Era::firing).sorted(Comparator.comparingLong(Stretch.Firing::order))
                .forEach(firing -> origins.computeIfAbsent(firing.rule(),
                        rule -> context.origin(rule.name(), rule.position())));
        IntStream.range(0, graph.nodeCount()).forEach(node -> nodes.add(node(node)));
        List<Link> links = new ArrayList<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            for (int era = 0; era < network.stretch(edge).eras().size(); era++) {
                links.add(link(edge, era));
            }
        }
        context.city().getNodes().addAll(IntStream.range(0, graph.nodeCount()).filter(node -> graph.degree(node) > 0)
                .mapToObj(nodes::get).toList());
        context.city().getLinks().addAll(links);
    }

    /** After the roads. */
    void writeBlocks(Faces faces, List<Cell> cells) {
        List<Block> blocks = new ArrayList<>();
        for (Cell cell : cells) {
            Face face = cell.face();
            Block block = CityFactory.eINSTANCE.createBlock();
            block.setId("b" + face.number());
            stamp(block, cell.firing());
            if (!cell.stands()) {
                block.setRemoved(cell.removed());
            }
            if (face.parent() != Faces.OUTSIDE) {
                block.setParent(blocks.get(face.parent()));
            }
            for (Face.Ring outline : face.rings()) {
                Ring ring = CityFactory.eINSTANCE.createRing();
                // Unchecked, because the check for duplicates is quadratic.
                ((InternalEList<Node>) ring.getNodes())
                        .addAllUnique(Arrays.stream(faces.nodesNow(outline)).mapToObj(nodes::get).toList());
                block.getRings().add(ring);
            }
            block.setStates(cell.history());
            blocks.add(block);
        }
        context.city().getBlocks().addAll(blocks);
    }

    private Link link(int edge, int number) {
        List<Stretch.Era> eras = network.stretch(edge).eras();
        Stretch.Era era = eras.get(number);
        Link link = CityFactory.eINSTANCE.createLink();
        link.setId("l" + edge + (number == 0 ? "" : "." + number));
        link.setFrom(nodes.get(graph.from(edge)));
        link.setTo(nodes.get(graph.to(edge)));
        link.setRoadClass(era.roadClass());
        link.setStructure(network.structure(edge));
        link.setWidth(era.width());
        stamp(link, era.firing());
        if (number + 1 < eras.size()) {
            link.setRemoved(eras.get(number + 1).firing().year());
        }
        return link;
    }

    private void stamp(Element element, Stretch.Firing firing) {
        element.setYear(firing.year());
        element.setStep(firing.step());
        element.setOrigin(origins.get(firing.rule()));
    }

    private Node node(int number) {
        Point point = graph.point(number);
        Node node = CityFactory.eINSTANCE.createNode();
        node.setId("n" + number);
        node.setX(point.x());
        node.setY(point.y());
        node.setZ(network.station(number).z());
        node.setYear(network.yearOf(number));
        return node;
    }
}
