package org.machinami.land;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.InternalEList;
import org.machinami.geometry.Point;
import org.machinami.geometry.graph.Face;
import org.machinami.geometry.graph.Faces;
import org.machinami.geometry.graph.PlanarGraph;
import org.machinami.model.city.Block;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Ring;

/** Makes the blocks of the model from the faces of a road graph, for growth, plugins and edits alike. */
public final class BlockMaker {
    /** Metres: the side of a square of the graph's index. */
    private static final double BUCKET = 100;

    private BlockMaker() {
    }

    /**
     * It has no id and no states yet.
     *
     * @param nodes the model's node for each of the graph's
     */
    public static Block of(Face face, Faces faces, IntFunction<Node> nodes) {
        Block block = CityFactory.eINSTANCE.createBlock();
        for (Face.Ring outline : face.rings()) {
            Ring ring = CityFactory.eINSTANCE.createRing();
            List<Node> corners = Arrays.stream(faces.nodesNow(outline)).mapToObj(nodes).toList();
            // Unchecked, because the check for duplicates is quadratic.
            ((InternalEList<Node>) ring.getNodes()).addAllUnique(corners);
            block.getRings().add(ring);
        }
        return block;
    }

    /** The blocks that some links enclose. The links must meet only at their nodes. */
    public static List<Block> enclosedBy(List<Link> links) {
        List<Node> nodes = links.stream().flatMap(link -> Stream.of(link.getFrom(), link.getTo())).distinct().toList();
        if (nodes.isEmpty()) {
            return List.of();
        }
        DoubleSummaryStatistics xs = nodes.stream().mapToDouble(Node::getX).summaryStatistics();
        DoubleSummaryStatistics ys = nodes.stream().mapToDouble(Node::getY).summaryStatistics();
        PlanarGraph graph = new PlanarGraph(new Point(xs.getMin(), ys.getMin()),
                new Point(xs.getMax() + BUCKET, ys.getMax() + BUCKET), BUCKET);
        Map<Node, Integer> numbers = new HashMap<>();
        nodes.forEach(node -> numbers.put(node, graph.addNode(new Point(node.getX(), node.getY()))));
        Set<Set<Integer>> joined = new HashSet<>();
        for (Link link : links) {
            int from = numbers.getOrDefault(link.getFrom(), PlanarGraph.NONE);
            int to = numbers.getOrDefault(link.getTo(), PlanarGraph.NONE);
            if (from != to && joined.add(Set.of(from, to))) {
                graph.addEdge(from, to);
            }
        }
        Faces faces = new Faces(graph);
        return faces.update().stream().map(face -> of(face, faces, nodes::get)).toList();
    }
}
