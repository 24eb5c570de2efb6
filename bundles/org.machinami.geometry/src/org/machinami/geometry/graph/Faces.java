package org.machinami.geometry.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The bounded faces of a graph that only grows. An update walks round the faces that new edges touch, and no others.
 * A face keeps its number until an edge closes a ring in it; then each of its parts gets a new one.
 *
 * <p>This is the usual traversal of half-edges: at each node a walk takes the next edge clockwise. A part of the graph
 * that hangs together with no other becomes a hole of the face around it. There is no tolerance: edges must meet only
 * at nodes, whose coordinates are whole millimetres.
 */
public final class Faces {
    public static final int OUTSIDE = -1;

    private static final int UNKNOWN = -2;

    private final PlanarGraph graph;
    private final Islands islands;
    /** By half-edge: the face on its left. */
    private int[] labels = {};
    /** By edge: the piece that a split has made to carry it on. */
    private int[] nextPieces = {};
    private int knownEdges;
    private int count;

    public Faces(PlanarGraph graph) {
        this.graph = graph;
        islands = new Islands(graph);
    }

    /** The face on the left of a half-edge as of the last update; {@link #OUTSIDE} too for a road laid since. */
    public int at(int side) {
        int edge = side / 2;
        while (edge >= knownEdges) {
            edge = graph.source(edge);
        }
        return edge == PlanarGraph.NONE ? OUTSIDE : labels[2 * edge + side % 2];
    }

    /** Takes in the edges that were added since the last update, and returns the new faces. */
    public List<Face> update() {
        List<Integer> fresh = admitEdges();
        if (fresh.isEmpty()) {
            return List.of();
        }
        FaceWalks walks = new FaceWalks(graph);
        for (int edge : fresh) {
            walks.through(2 * edge);
            walks.through(2 * edge + 1);
        }
        Map<Integer, Integer> hosts = islands.hosts(walks);
        // An area is one face: a walk, and those round the islands in it.
        int[] areaOf = new int[walks.count()];
        Map<Integer, List<Integer>> areas = new TreeMap<>();
        for (int walk = 0; walk < areaOf.length; walk++) {
            areaOf[walk] = walk;
            while (hosts.containsKey(areaOf[walk])) {
                areaOf[walk] = hosts.getOrDefault(areaOf[walk], walk);
            }
            areas.computeIfAbsent(areaOf[walk], key -> new ArrayList<>()).add(walk);
        }
        int[] before = earlierFaces(walks, areaOf);
        List<Face> born = new ArrayList<>();
        areas.forEach((area, members) -> {
            List<Face.Ring> rings = members.stream().flatMap(walk -> walks.rings(walk).stream())
                    .sorted(Comparator.comparingDouble(ring -> -ring.area())).toList();
            boolean isNew = !rings.isEmpty() && rings.get(0).area() > 0 && rings.stream()
                    .flatMapToInt(ring -> Arrays.stream(ring.sides())).anyMatch(side -> labels[side] == UNKNOWN);
            if (isNew) {
                born.add(Face.of(count++, before[area], rings));
            }
            int label = isNew ? count - 1 : before[area];
            members.forEach(walk -> Arrays.stream(walks.sides(walk)).forEach(side -> labels[side] = label));
        });
        return born;
    }

    /** @return the edges that are no pieces of older ones */
    private List<Integer> admitEdges() {
        if (nextPieces.length < graph.edgeCount()) {
            nextPieces = Arrays.copyOf(nextPieces, 2 * graph.edgeCount());
            labels = Arrays.copyOf(labels, 4 * graph.edgeCount());
        }
        List<Integer> fresh = new ArrayList<>();
        for (; knownEdges < graph.edgeCount(); knownEdges++) {
            int edge = knownEdges;
            int source = graph.source(edge);
            boolean isPiece = source != PlanarGraph.NONE;
            labels[2 * edge] = isPiece ? labels[2 * source] : UNKNOWN;
            labels[2 * edge + 1] = isPiece ? labels[2 * source + 1] : UNKNOWN;
            islands.add(edge);
            if (isPiece) {
                islands.add(source);
                nextPieces[edge] = nextPieces[source];
                nextPieces[source] = edge;
            }
            if (labels[2 * edge] == UNKNOWN) {
                fresh.add(edge);
            }
        }
        return fresh;
    }

    /** By area: the face that it was part of. Its old edges tell, or else the area across a new edge. */
    private int[] earlierFaces(FaceWalks walks, int[] areaOf) {
        int[] before = new int[areaOf.length];
        Arrays.fill(before, UNKNOWN);
        Map<Integer, List<Integer>> across = new HashMap<>();
        for (int walk = 0; walk < areaOf.length; walk++) {
            for (int side : walks.sides(walk)) {
                if (labels[side] != UNKNOWN) {
                    before[areaOf[walk]] = labels[side];
                } else {
                    across.computeIfAbsent(areaOf[walk], key -> new ArrayList<>()).add(areaOf[walks.through(side ^ 1)]);
                }
            }
        }
        Deque<Integer> told = new ArrayDeque<>(IntStream.range(0, before.length).filter(area -> before[area] != UNKNOWN)
                .boxed().toList());
        while (!told.isEmpty()) {
            int area = told.poll();
            for (int other : across.getOrDefault(area, List.of())) {
                if (before[other] == UNKNOWN) {
                    before[other] = before[area];
                    told.add(other);
                }
            }
        }
        Arrays.setAll(before, area -> Math.max(OUTSIDE, before[area]));
        return before;
    }

    /** The nodes of a ring, with those that junctions have added to it since. */
    public int[] nodesNow(Face.Ring ring) {
        List<Integer> nodes = new ArrayList<>();
        for (int i = 0; i < ring.sides().length; i++) {
            boolean against = ring.sides()[i] % 2 == 1;
            int end = ring.nodes()[against ? i : (i + 1) % ring.nodes().length];
            nodes.add(ring.nodes()[i]);
            int first = nodes.size();
            for (int edge = ring.sides()[i] / 2; graph.to(edge) != end; edge = nextPieces[edge]) {
                nodes.add(against ? first : nodes.size(), graph.to(edge));
            }
        }
        return nodes.stream().mapToInt(Integer::intValue).toArray();
    }
}
