package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.util.InternalEList;
import org.machinami.core.GenerationContext;
import org.machinami.geometry.Point;
import org.machinami.geometry.graph.Face;
import org.machinami.geometry.graph.Faces;
import org.machinami.geometry.graph.PlanarGraph;
import org.machinami.land.BlockMaker;
import org.machinami.lsystem.Rule;
import org.machinami.model.city.Block;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Element;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Origin;
import org.machinami.model.city.Structure;

/**
 * Writes what has grown into the model. Everything goes in the order of its making, so that the first years of a long
 * run are the same, id for id, as a short run.
 */
final class CityWriter {
    private final GenerationContext context;
    private final GrowingNetwork network;
    private final PlanarGraph graph;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Rule, Origin> origins = new IdentityHashMap<>();

    CityWriter(GenerationContext context, GrowingNetwork network) {
        this.context = context;
        this.network = network;
        graph = network.graph();
    }

    void writeRoads() {
        Map<Rule, Stretch.Firing> firsts = new IdentityHashMap<>();
        BitSet used = new BitSet();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            noteFirsts(network.stretch(edge), firsts);
            used.set(graph.from(edge));
            used.set(graph.to(edge));
        }
        for (GrowingNetwork.Deck deck : network.decks()) {
            noteFirsts(deck.stretch(), firsts);
            used.set(deck.from());
            used.set(deck.to());
        }
        firsts.values().stream().sorted(Comparator.comparingLong(Stretch.Firing::order)).map(Stretch.Firing::rule)
                .forEach(rule -> origins.put(rule, context.origin(rule.name(), rule.position())));
        IntStream.range(0, graph.nodeCount()).forEach(node -> nodes.add(node(node)));
        List<Link> links = new ArrayList<>();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            addEras(links, "l" + edge, graph.from(edge), graph.to(edge), network.stretch(edge),
                    network.structure(edge));
        }
        for (int i = 0; i < network.decks().size(); i++) {
            GrowingNetwork.Deck deck = network.decks().get(i);
            addEras(links, "d" + i, deck.from(), deck.to(), deck.stretch(), deck.structure());
        }
        // Unchecked, because all are new.
        ((InternalEList<Node>) context.city().getNodes()).addAllUnique(used.stream().mapToObj(nodes::get).toList());
        ((InternalEList<Link>) context.city().getLinks()).addAllUnique(links);
    }

    private static void noteFirsts(Stretch stretch, Map<Rule, Stretch.Firing> firsts) {
        for (Stretch.Era era : stretch.eras()) {
            Stretch.Firing known = firsts.get(era.firing().rule());
            if (known == null || era.firing().order() < known.order()) {
                firsts.put(era.firing().rule(), era.firing());
            }
        }
    }

    /** After the roads. */
    void writeBlocks(Faces faces, List<Cell> cells) {
        List<Block> blocks = new ArrayList<>();
        for (Cell cell : cells) {
            Face face = cell.face();
            Block block = BlockMaker.of(face, faces, nodes::get);
            block.setId("b" + face.number());
            stamp(block, cell.firing());
            if (!cell.stands()) {
                block.setRemoved(cell.removed());
            }
            if (face.parent() != Faces.OUTSIDE) {
                block.setParent(blocks.get(face.parent()));
            }
            block.setStates(cell.history());
            blocks.add(block);
        }
        ((InternalEList<Block>) context.city().getBlocks()).addAllUnique(blocks);
    }

    /** One link for each era of the road between two nodes. */
    private void addEras(List<Link> links, String id, int from, int to, Stretch stretch, Structure structure) {
        List<Stretch.Era> eras = stretch.eras();
        for (int number = 0; number < eras.size(); number++) {
            Stretch.Era era = eras.get(number);
            Link link = CityFactory.eINSTANCE.createLink();
            link.setId(id + (number == 0 ? "" : "." + number));
            link.setFrom(nodes.get(from));
            link.setTo(nodes.get(to));
            link.setRoadClass(era.roadClass());
            link.setStructure(structure);
            link.setWidth(era.width());
            link.setField(stretch.field());
            stamp(link, era.firing());
            if (number + 1 < eras.size()) {
                link.setRemoved(eras.get(number + 1).firing().year());
            }
            links.add(link);
        }
    }

    private void stamp(Element element, Stretch.Firing firing) {
        element.setYear(firing.year());
        element.setStep(firing.step());
        element.setFiring((int) firing.order());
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
