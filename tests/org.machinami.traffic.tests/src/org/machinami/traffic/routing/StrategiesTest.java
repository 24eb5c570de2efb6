package org.machinami.traffic.routing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.machinami.core.Journey;
import org.machinami.core.Routing;
import org.machinami.geometry.Point;

/** The paper's rule and the search, on graphs that are small enough to work out on paper. */
class StrategiesTest {
    /**
     * @param links pairs of letters, both ways; S is the source, T the sink, and a, b, ... the other points
     * @param points x and y of S, T, a, b, ...
     */
    private static Journey journey(String links, double secondBest, long seed, double... points) {
        int count = points.length / 2 - 2;
        IntFunction<Graph.Vertex> vertex = node -> new Graph.Vertex(
                new Point(points[2 * ((node + 2) % (count + 2))], points[2 * ((node + 2) % (count + 2)) + 1]),
                Journey.Type.PAVEMENT, 1);
        List<Graph.Arc> arcs = new ArrayList<>();
        for (String link : links.split(" ")) {
            int[] ends = link.chars().map(name -> name == 'S' ? count : name == 'T' ? count + 1 : name - 'a').toArray();
            double metres = vertex.apply(ends[0]).point().distance(vertex.apply(ends[1]).point());
            Collections.addAll(arcs, new Graph.Arc(ends[0], ends[1], metres, 0),
                    new Graph.Arc(ends[1], ends[0], metres, 0));
        }
        return new Graph(IntStream.range(0, count).mapToObj(vertex).toList(),
                arcs.stream().filter(arc -> Math.max(arc.from(), arc.to()) < count).toList(), false, 1)
                .journey(vertex.apply(count), vertex.apply(count + 1),
                        arcs.stream().filter(arc -> Math.max(arc.from(), arc.to()) >= count).toList(), secondBest,
                        seed);
    }

    private static String route(Routing strategy, Journey journey) {
        return names(journey, strategy.newRouter().route(journey));
    }

    private static String names(Journey journey, int... nodes) {
        return Arrays.stream(nodes).mapToObj(
                node -> node == journey.source() ? "S" : node == journey.sink() ? "T" : Character.toString('a' + node))
                .collect(Collectors.joining());
    }

    /** From S, a lies 10 degrees off the sink, b 45 and c 90; the way through a is the longest. */
    private static Journey fan(double secondBest, long seed) {
        return journey("Sa Sb Sc ad dT bT cT", secondBest, seed, 0, 0, 100, 0, 57, 10, 20, -20, 0, 30, 60, 200);
    }

    @Test
    void theSmallestAngleWinsEvenIfItsWayIsLonger() {
        assertEquals("SadT", route(new SenseOfDirection(), fan(0, 1)));
        assertEquals("SbT", route(new ShortestTime(), fan(0, 1)));
    }

    @Test
    void theSecondSmallestIsTakenAsOftenAsAskedAndTheThirdNever() {
        Map<String, Long> routes = IntStream.range(0, 2000)
                .mapToObj(seed -> route(new SenseOfDirection(), fan(0.25, seed)))
                .collect(Collectors.groupingBy(route -> route, Collectors.counting()));
        assertEquals(Set.of("SadT", "SbT"), routes.keySet());
        assertEquals(500, routes.get("SbT"), 60);
    }

    @Test
    void theBackNodeIsIgnoredSoTwoNodesPlayNoPingPong() {
        Journey journey = journey("Sa ab bc cT", 0, 1, -20, -50, 0, 100, -10, 0, 10, 0, 80, -10);
        assertEquals("b", names(journey, SenseOfDirection.next(journey, 0, journey.source(), false)));
        assertEquals("a", names(journey, SenseOfDirection.next(journey, 1, -1, false)),
                "without a back node it would return");
        assertEquals("c", names(journey, SenseOfDirection.next(journey, 1, 0, false)));
        assertEquals("SabcT", route(new SenseOfDirection(), journey));
    }

    @Test
    void aBlockThatTheBareRuleCirclesForEverIsLeft() {
        Journey journey = journey("Sa ab bc cd da ae eT", 0, 1, -10, -30, 5, 100, 0, 0, 0, 10, 10, 10, 10, 0, -80, -40);
        int[] walk = {journey.source(), 0, 0, 0, 0, 0, 0, 0, 0, 0};
        for (int i = 2; i < walk.length; i++) {
            walk[i] = SenseOfDirection.next(journey, walk[i - 1], walk[i - 2], false);
        }
        assertEquals("Sabcdabcda", names(journey, walk));
        assertEquals("SabcdaeT", route(new SenseOfDirection(), journey));
    }

    @Test
    void aDeadEndIsWalkedBack() {
        assertEquals("SabacT",
                route(new SenseOfDirection(), journey("Sa ab ac cT", 0, 1, 0, -10, 0, 100, 0, 0, 0, 50, 60, 0)));
    }

    @Test
    void aSinkThatNothingLeadsToGivesNoRoute() {
        Journey journey = journey("Sa ab bS cT", 0, 1, 0, 0, 100, 0, 10, 10, 10, -10, 90, 0);
        assertEquals("", route(new SenseOfDirection(), journey) + route(new ShortestTime(), journey));
    }

    @Test
    void inRandomMazesBothArriveAndTheSearchIsNeverSlower() {
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            String links = IntStream.range(1, 20)
                    .mapToObj(i -> (char) ('a' + i) + "" + (char) ('a' + random.nextInt(i)) + " " + (char) ('a' + i)
                            + (char) ('a' + (i % 4 == 0 ? random.nextInt(i) : 0)))
                    .collect(Collectors.joining(" ", "St ", " sT"));
            Journey journey = journey(links, 0.3, seed, random.doubles(44, 0, 100).toArray());
            int[] wandering = new SenseOfDirection().newRouter().route(journey);
            assertEquals(journey.sink(), wandering[wandering.length - 1]);
            assertTrue(seconds(journey, new ShortestTime().newRouter().route(journey)) <= seconds(journey, wandering)
                    + 1e-9);
        }
    }

    private static double seconds(Journey journey, int[] route) {
        return IntStream.range(1, route.length)
                .mapToDouble(i -> IntStream.range(0, journey.degree(route[i - 1]))
                        .filter(link -> journey.neighbour(route[i - 1], link) == route[i])
                        .mapToDouble(link -> journey.seconds(route[i - 1], link)).min().orElseThrow())
                .sum();
    }
}
