package org.machinami.traffic;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

import org.machinami.core.Location;
import org.machinami.core.Progress;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.dsl.compiler.TrafficRules;
import org.machinami.geometry.Point;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.RoadClass;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;
import org.machinami.traffic.demand.Scenario;

/** Small towns for tests: drawn by hand, or grown from rules. */
public final class Towns {
    private static final Map<String, Town> GROWN = new ConcurrentHashMap<>();

    private Towns() {
    }

    public static City generate(String rules) {
        return Run.generate(new Program(Path.of("t.city"), rules).plan(Adjustments.NONE), 1, 1, Progress.NONE).city();
    }

    /** @param lines that go before the city, and may hide 'Trips' */
    public static Town grown(String lines, String terrain) {
        return GROWN.computeIfAbsent(lines + terrain, key -> Town.of(generate("""
                import std.growth import std.districts import std.buildings import std.streets import std.traffic
                %s
                city T {
                  terrain %s
                  boundary (-400 m, -400 m) (400 m, -400 m) (400 m, 400 m) (-400 m, 400 m)
                  roads growth(Growth, LandUse, 90)
                  streets Urban
                  districts Mixed
                  buildings Japanese
                  traffic %s
                }
                """.formatted(lines, terrain, lines.contains("traffic Trips") ? "Trips" : "Weekday")),
                Location.of("t.city")));
    }

    public static Town flat() {
        return grown("", "flat");
    }

    /** @param roads each as its width, and x and y of its two ends; from 10 m on a road is an arterial */
    public static Town drawn(boolean keepLeft, double[]... roads) {
        City city = generate("city T { terrain flat }");
        Map<Point, Node> nodes = new HashMap<>();
        for (double[] road : roads) {
            Link link = CityFactory.eINSTANCE.createLink();
            link.setId("l" + city.getLinks().size());
            link.setWidth(road[0]);
            link.setRoadClass(road[0] >= 10 ? RoadClass.ARTERIAL : RoadClass.ACCESS);
            link.setFrom(nodes.computeIfAbsent(new Point(road[1], road[2]), point -> node(city, point)));
            link.setTo(nodes.computeIfAbsent(new Point(road[3], road[4]), point -> node(city, point)));
            city.getLinks().add(link);
        }
        Plan plan = new Program(Path.of("t.city"), "import std.streets city T { terrain flat streets Urban }")
                .plan(Adjustments.NONE);
        Run.amend(city, plan, plan.steps().get(1));
        city.setDriveOnLeft(keepLeft);
        TrafficRules.complete(city);
        return Town.of(city, Location.of("t.city"));
    }

    /** Four arms that are so many metres long. */
    public static Town crossroads(boolean keepLeft, double main, double side, double arm) {
        return drawn(keepLeft, new double[] {main, -arm, 0, 0, 0}, new double[] {main, 0, 0, arm, 0},
                new double[] {side, 0, -arm, 0, 0}, new double[] {side, 0, 0, 0, arm});
    }

    private static Node node(City city, Point point) {
        Node node = CityFactory.eINSTANCE.createNode();
        node.setId("n" + city.getNodes().size());
        node.setX(point.x());
        node.setY(point.y());
        city.getNodes().add(node);
        return node;
    }

    public static Scenario scenario(int people, int cars, int seconds) {
        return new Scenario(people, cars, seconds, 8, 1, "direction", "shortest");
    }
}
