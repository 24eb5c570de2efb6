package org.machinami.traffic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.core.Buildings;
import org.machinami.core.InputException;
import org.machinami.core.Progress;
import org.machinami.dsl.compiler.Program;
import org.machinami.dsl.compiler.TrafficRules;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.traffic.demand.Scenario;
import org.machinami.traffic.demand.Trip;
import org.machinami.traffic.demand.Trips;
import org.machinami.traffic.motion.Simulation;
import org.machinami.traffic.motion.TripFigures;
import org.machinami.traffic.network.Place;
import org.machinami.traffic.network.Way;
import org.machinami.traffic.routing.Itinerary;
import org.machinami.traffic.site.HuffModel;
import org.machinami.traffic.site.Proposal;
import org.machinami.traffic.site.Site;

/** Grown towns: their networks, their trips, and a spell of traffic. */
class TownTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '';                                                     flat
            override keepLeft = false;                              valley
            override accessWidth = 3.6 m override districtWidth = 6 m; coast
            """)
    void nobodyCollidesOrIsLostOrWalksThroughAWall(String lines, String terrain) {
        Town town = Towns.grown(lines, terrain);
        Simulation simulation = town.simulate(Towns.scenario(800, 300, 900), -1, 2, Progress.NONE);
        assertEquals(Set.of(), simulation.collisions());
        for (boolean byCar : new boolean[] {false, true}) {
            TripFigures census = simulation.census(byCar);
            assertEquals(census.departed(), census.arrived() + census.underway());
            assertTrue(census.arrived() > 150 && census.stuck() == 0, census.toString());
        }
        List<Place> buildings = town.places().stream().filter(place -> place.element() instanceof Building).toList();
        assertTrue(buildings.stream().filter(place -> place.door().isPresent()).count() > 0.99 * buildings.size());
        List<Segment> walked = Stream
                .concat(town.network().ways().stream().map(Way::track),
                        buildings.stream().flatMap(place -> place.door().stream()).map(Place.Door::path))
                .flatMap(track -> track.segments().stream()).toList();
        for (Place place : buildings) {
            List<Segment> walls = Buildings.footprint((Building) place.element()).sides();
            assertEquals(List.of(), walked.stream().filter(step -> step.distance(place.point()) < 100
                    && walls.stream().anyMatch(wall -> !Double.isNaN(wall.crossing(step)))).toList());
        }
    }

    @Test
    void junctionsOfAnyShapeHaveNoCollisions() {
        for (int seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<double[]> roads = new ArrayList<>();
            double apart = random.nextDouble(3, 40);
            roads.add(new double[] {random.nextDouble(4, 20), 0, 0, apart, 0});
            for (int end = 0; end < 2; end++) {
                for (double angle = random.nextDouble(-1.4, -0.3); angle < 1.4; angle += random.nextDouble(0.5, 2)) {
                    Point far = new Point(end * apart, 0).moved(angle + Math.PI * (1 - end), 150);
                    roads.add(new double[] {random.nextDouble(4, 20), end * apart, 0, far.x(), far.y()});
                }
            }
            Simulation simulation = Towns.drawn(seed % 2 == 0, roads.toArray(double[][]::new))
                    .simulate(Towns.scenario(150, 100, 600), -1, 1, Progress.NONE);
            assertEquals(Set.of(), simulation.collisions(), "seed " + seed);
            assertTrue(simulation.census(true).arrived() > 30 && simulation.census(false).arrived() > 30,
                    "seed " + seed);
        }
    }

    @Test
    void visitsAreInProportionToRank() {
        Town town = Towns.grown("""
                traffic Trips {
                  rank = floors ^ 2
                  | purpose | from  | to    |
                  | any     | other | other |
                }""", "flat");
        Trips trips = new Trips(town.city().getDemand(), town.places(), Towns.scenario(1, 0, 60), false, -1,
                town.source());
        Map<Double, Long> visits = IntStream.range(0, 40_000)
                .mapToObj(id -> town.places().get(trips.draw(id).orElseThrow().to()).rank())
                .collect(Collectors.groupingBy(rank -> rank, Collectors.counting()));
        Map<Double, Double> ranks = town.places().stream().filter(place -> place.door().isPresent())
                .collect(Collectors.groupingBy(Place::rank, Collectors.summingDouble(Place::rank)));
        double total = ranks.values().stream().mapToDouble(Double::doubleValue).sum();
        assertTrue(ranks.size() > 4 && ranks.containsKey(9.0));
        ranks.forEach((rank, sum) -> assertEquals(40_000 * sum / total, visits.getOrDefault(rank, 0L),
                4 * Math.sqrt(40_000 * sum / total), "rank " + rank));
    }

    @Test
    void peopleGoToWorkInTheMorningAndHomeInTheEvening() {
        for (int hour : new int[] {8, 18}) {
            List<Itinerary> plans = Towns.flat().plan(new Scenario(500, 0, 1800, hour, 1, "shortest", "shortest"), -1,
                    1, Progress.NONE);
            List<Trip> usual = plans.stream().map(Itinerary::trip)
                    .filter(trip -> trip.purpose().getName().equals(hour == 8 ? "work" : "home")).toList();
            assertTrue(usual.size() > 350);
            assertTrue(usual.stream().allMatch(trip -> Set.of("house", "apartment")
                    .contains(Towns.flat().places().get(hour == 8 ? trip.from() : trip.to()).type())));
        }
    }

    @Test
    void theRankingForetellsTheCustomThatIsDrawnAndFewTripsChange() {
        Town town = Towns.flat();
        Scenario scenario = new Scenario(6000, 0, 3600, 11, 1, "shortest", "shortest");
        List<Site> sites = HuffModel.rank(town, Proposal.of(town, "departmentStore", OptionalDouble.of(1500)), scenario,
                Progress.NONE);
        for (Site site : List.of(sites.get(0), sites.get(sites.size() - 1))) {
            Town both = town.with(site.place());
            Trips before = new Trips(town.city().getDemand(), both.places(), scenario, false, town.places().size(),
                    town.source());
            Trips after = new Trips(town.city().getDemand(), both.places(), scenario, false, site.replaced(),
                    town.source());
            assertEquals(
                    site.custom(), IntStream.range(0, 60_000)
                            .filter(id -> after.draw(id).orElseThrow().to() == town.places().size()).count() / 10.0,
                    0.08 * site.custom());
            assertTrue(IntStream.range(0, 6000).filter(id -> !before.draw(id).equals(after.draw(id)))
                    .count() < 2 * site.custom() + 100);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            rank = hour;                                    not-sensed
            rank = -floors;                                 out-of-range
            green = 1 s;                                    out-of-range
            | purpose | walking |~| work | floorArea / 1 m2 |; not-sensed
            | purpose | from |~| play | house |;            wrong-cell
            """)
    void aFaultyTableIsRefusedWithItsCause(String lines, String code) {
        City city = EcoreUtil.copy(Towns.flat().city());
        Program rules = new Program(Path.of("t.city"), "import std.traffic traffic T extends Weekday {\n"
                + lines.replace('~', '\n') + "\n} city C { terrain flat traffic T }");
        assertEquals(code,
                assertThrows(InputException.class, () -> TrafficRules.apply(city, rules)).diagnostics().get(0).code());
    }

    @Test
    void aMisspeltTypeIsPointedOut() {
        Program rules = new Program(Path.of("t.city"),
                "traffic T {\n| purpose | from | to |\n| p | huose | other |\n} city C { terrain flat traffic T }");
        assertEquals("[t.city:3:7: warning: no building is of the type 'huose'; did you mean 'house'?]",
                TrafficRules.apply(EcoreUtil.copy(Towns.flat().city()), rules).toString());
    }
}
