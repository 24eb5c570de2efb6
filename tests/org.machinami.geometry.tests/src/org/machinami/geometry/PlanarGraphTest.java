package org.machinami.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.geometry.graph.GraphDistances;
import org.machinami.geometry.graph.MinHeap;
import org.machinami.geometry.graph.PlanarGraph;
import org.machinami.geometry.graph.PlanarGraph.Spot;

class PlanarGraphTest {
    private static final double COSINE_30 = Math.sqrt(3) / 2;

    private final PlanarGraph graph = new PlanarGraph(new Point(0, 0), new Point(1000, 1000), 50);
    private final int edge = graph.addEdge(graph.addNode(new Point(100, 100)), graph.addNode(new Point(300, 100)));

    private boolean isClear(Spot start, double x, double y) {
        return graph.isClear(start, Spot.free(new Point(x, y)), 5, COSINE_30);
    }

    @Test
    void aSplitKeepsTheEdgeNumberAndTheArms() {
        int rest = graph.split(edge, new Point(150.00049, 100));
        assertEquals(new Segment(new Point(100, 100), new Point(150, 100)), graph.segment(edge));
        assertEquals(new Segment(new Point(150, 100), new Point(300, 100)), graph.segment(rest));
        assertArrayEquals(new int[] {edge, rest}, graph.edgesAt(2));
        assertArrayEquals(new int[] {rest}, graph.edgesAt(1));
        assertEquals(200, new GraphDistances(graph, 0).to(1, 1000));
        assertEquals(120, new GraphDistances(graph, 0).to(1, 120));
    }

    @Test
    void refusesCrossingsNearMissesAndSharpAngles() {
        assertFalse(isClear(Spot.free(new Point(200, 50)), 200, 150));
        assertFalse(isClear(Spot.free(new Point(200, 50)), 200, 96));
        assertTrue(isClear(Spot.free(new Point(200, 50)), 200, 94));
        assertFalse(isClear(graph.spot(0), 200, 150));
        assertTrue(isClear(graph.spot(0), 200, 160));
        assertFalse(graph.isClear(graph.spot(0), graph.spot(1), 5, COSINE_30));
    }

    @Test
    void snapsToANearNode() {
        assertEquals(1, graph.spotOn(edge, new Point(290, 100), 20).node());
        assertEquals(edge, graph.spotOn(edge, new Point(270, 100), 20).edge());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theIndexMissesNoEdgeEvenOutsideItsBounds(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Supplier<Point> anywhere = () -> new Point(random.nextDouble(-200, 1200), random.nextDouble(-200, 1200));
        for (int i = 0; i < 200; i++) {
            Point start = anywhere.get();
            graph.addEdge(graph.addNode(start), graph.addNode(start.moved(random.nextDouble(7), 150)));
        }
        for (int i = 0; i < 100; i++) {
            Point place = anywhere.get();
            int[] near = graph.edgesNear(place, place, 80);
            IntStream.range(0, graph.edgeCount()).filter(each -> graph.segment(each).distance(place) < 80)
                    .forEach(each -> assertTrue(Arrays.binarySearch(near, each) >= 0));
        }
    }

    @Test
    void theHeapSorts() {
        double[] keys = new SplittableRandom(7).doubles(500).toArray();
        MinHeap heap = new MinHeap();
        IntStream.range(0, keys.length).forEach(i -> heap.add(i, keys[i]));
        assertArrayEquals(Arrays.stream(keys).sorted().toArray(),
                DoubleStream.generate(() -> keys[heap.poll()]).limit(keys.length).toArray());
        assertTrue(heap.isEmpty());
    }

    @Test
    void aRollBackUndoesEdgesAndSplitsOfSplits() {
        int rest = graph.split(edge, new Point(150, 100));
        graph.split(rest, new Point(250, 100));
        graph.addEdge(2, graph.addNode(new Point(150, 900)));
        graph.rollBack(2, 1);
        assertEquals(new Segment(new Point(100, 100), new Point(300, 100)), graph.segment(edge));
        assertArrayEquals(new int[] {edge}, graph.edgesAt(1));
        assertArrayEquals(new int[] {edge}, graph.edgesNear(new Point(0, 0), new Point(1000, 1000), 0));
    }
}
