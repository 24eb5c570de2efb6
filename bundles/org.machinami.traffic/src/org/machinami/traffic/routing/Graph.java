package org.machinami.traffic.routing;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.machinami.core.Journey;
import org.machinami.geometry.Point;

/** A navigation graph on primitive arrays. A link's tag says which way or street it stands for. */
final class Graph {
    private final List<Vertex> vertices;
    private final double[] xs;
    private final double[] ys;
    private final int[] firstLinks;
    private final int[] targets;
    private final double[] seconds;
    private final int[] tags;
    private final boolean byCar;
    private final double topSpeed;

    record Vertex(Point point, Journey.Type type, double rank) {
    }

    record Arc(int from, int to, double seconds, int tag) {
    }

    Graph(List<Vertex> vertices, List<Arc> arcs, boolean byCar, double topSpeed) {
        this.vertices = vertices;
        this.byCar = byCar;
        this.topSpeed = topSpeed;
        xs = vertices.stream().mapToDouble(vertex -> vertex.point().x()).toArray();
        ys = vertices.stream().mapToDouble(vertex -> vertex.point().y()).toArray();
        List<Arc> sorted = arcs.stream().sorted(Comparator.comparingInt(Arc::from)).toList();
        firstLinks = new int[vertices.size() + 1];
        sorted.forEach(arc -> firstLinks[arc.from() + 1]++);
        IntStream.range(0, vertices.size()).forEach(i -> firstLinks[i + 1] += firstLinks[i]);
        targets = sorted.stream().mapToInt(Arc::to).toArray();
        seconds = sorted.stream().mapToDouble(Arc::seconds).toArray();
        tags = sorted.stream().mapToInt(Arc::tag).toArray();
    }

    int source() {
        return xs.length;
    }

    int sink() {
        return xs.length + 1;
    }

    /** @param ends the links from the source, and those to the sink */
    View journey(Vertex source, Vertex sink, List<Arc> ends, double secondBest, long seed) {
        return new View(source, sink, ends, secondBest, seed);
    }

    /** The graph with a source and a sink added. */
    final class View implements Journey {
        private final Vertex source;
        private final Vertex sink;
        private final Arc[] ends;
        private final double secondBest;
        private final long seed;
        /** A bit for the last six bits of each node that one of the ends leaves, which spares most nodes a search. */
        private long marks;
        private IntToDoubleFunction delays = node -> 0;

        private View(Vertex source, Vertex sink, List<Arc> ends, double secondBest, long seed) {
            this.source = source;
            this.sink = sink;
            this.ends = ends.toArray(Arc[]::new);
            this.secondBest = secondBest;
            this.seed = seed;
            ends.forEach(arc -> marks |= 1L << arc.from());
        }

        /** @param jams the seconds that it takes longer than usual to reach a node */
        View delayed(IntToDoubleFunction jams) {
            delays = jams;
            return this;
        }

        private Vertex vertex(int node) {
            if (node < xs.length) {
                return vertices.get(node);
            }
            return node == source() ? source : sink;
        }

        private int own(int node) {
            return node < xs.length ? firstLinks[node + 1] - firstLinks[node] : 0;
        }

        private Arc end(int node, int link) {
            int skipped = own(node);
            for (Arc arc : ends) {
                if (arc.from() == node && skipped++ == link) {
                    return arc;
                }
            }
            throw new IndexOutOfBoundsException("node " + node + " has no link " + link);
        }

        /**
         * Of the quickest link between two nodes.
         *
         * @throws IllegalArgumentException if there is none
         */
        int tag(int from, int to) {
            int best = -1;
            for (int link = 0; link < degree(from); link++) {
                best = neighbour(from, link) == to && (best < 0 || seconds(from, link) < seconds(from, best)) ? link
                        : best;
            }
            if (best < 0) {
                throw new IllegalArgumentException("its route has no link from node " + from + " to " + to);
            }
            return best < own(from) ? tags[firstLinks[from] + best] : end(from, best).tag();
        }

        @Override
        public int size() {
            return xs.length + 2;
        }

        @Override
        public int source() {
            return Graph.this.source();
        }

        @Override
        public int sink() {
            return Graph.this.sink();
        }

        @Override
        public boolean isByCar() {
            return byCar;
        }

        @Override
        public double x(int node) {
            return node < xs.length ? xs[node] : vertex(node).point().x();
        }

        @Override
        public double y(int node) {
            return node < xs.length ? ys[node] : vertex(node).point().y();
        }

        @Override
        public Type type(int node) {
            return vertex(node).type();
        }

        @Override
        public double rank(int node) {
            return vertex(node).rank();
        }

        @Override
        public int degree(int node) {
            int degree = own(node);
            for (int i = 0; (marks >> node & 1) != 0 && i < ends.length; i++) {
                degree += ends[i].from() == node ? 1 : 0;
            }
            return degree;
        }

        @Override
        public int neighbour(int node, int link) {
            return link < own(node) ? targets[firstLinks[node] + link] : end(node, link).to();
        }

        @Override
        public double seconds(int node, int link) {
            if (link < own(node)) {
                return seconds[firstLinks[node] + link] + delays.applyAsDouble(targets[firstLinks[node] + link]);
            }
            Arc arc = end(node, link);
            return Math.max(arc.seconds(), vertex(node).point().distance(vertex(arc.to()).point()) / topSpeed);
        }

        @Override
        public double topSpeed() {
            return topSpeed;
        }

        @Override
        public double secondBest() {
            return secondBest;
        }

        @Override
        public long seed() {
            return seed;
        }
    }
}
