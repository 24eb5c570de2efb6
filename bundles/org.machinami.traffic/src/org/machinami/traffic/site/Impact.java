package org.machinami.traffic.site;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

import org.machinami.core.Progress;
import org.machinami.core.Workers;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.metrics.statistics.Estimate;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.Link;
import org.machinami.traffic.Town;
import org.machinami.traffic.demand.Scenario;
import org.machinami.traffic.motion.Simulation;
import org.machinami.traffic.motion.Tally;
import org.machinami.traffic.motion.TripFigures;

/**
 * The town with and without a new building, simulated with the same seeds. Each pair shares all trips that do not
 * involve the lot, so their difference shows the building and little else.
 */
public final class Impact {
    /** Metres around the site within which streets and buildings count as its neighbours. */
    public static final double NEAR = 300;

    private final Town town;
    private final Site site;
    private final List<Outcome> outcomes;

    private record Outcome(Map<Link, Tally.Flow> flows, Map<Integer, Tally.Flow> visits, TripFigures people,
            TripFigures cars,
            int gridlocks, int collisions) {
        double visits(int place) {
            Tally.Flow own = visits.getOrDefault(place, Tally.Flow.NONE);
            return own.people() + own.cars();
        }

        double flow(Link link, boolean byCar) {
            Tally.Flow own = flows.getOrDefault(link, Tally.Flow.NONE);
            return byCar ? own.cars() : own.people();
        }
    }

    /** A figure before and after, and the mean of the seeds' differences. */
    public record Change(Estimate before, Estimate after, Estimate difference) {
    }

    /** A change, with its name in files and its words for people. */
    public record Figure(String name, String label, Change change) {
    }

    /** @param seeds how many, counted on from the scenario's */
    public Impact(Town town, Site site, Scenario scenario, int seeds, int threads, Progress progress) {
        this.town = town;
        this.site = site;
        Town both = town.with(site.place());
        AtomicInteger done = new AtomicInteger();
        outcomes = Workers.map(2 * seeds, threads, () -> run -> {
            Simulation simulation = both.simulate(scenario.seeded(scenario.seed() + run / 2),
                    run % 2 == 0 ? town.places().size() : site.replaced(), 1,
                    (stage, fraction) -> progress.report("seeds", done.get() / (2.0 * seeds)));
            done.incrementAndGet();
            Tally tally = simulation.tally();
            return new Outcome(tally.flows(), tally.visits(), simulation.census(false), simulation.census(true),
                    tally.diverted() + tally.lifted(), simulation.collisions().size());
        });
    }

    public Site site() {
        return site;
    }

    public int seeds() {
        return outcomes.size() / 2;
    }

    private Change change(ToDoubleFunction<Outcome> measure) {
        double[] values = outcomes.stream().mapToDouble(measure).toArray();
        return new Change(over(seed -> values[2 * seed]), over(seed -> values[2 * seed + 1]),
                over(seed -> values[2 * seed + 1] - values[2 * seed]));
    }

    private Estimate over(IntToDoubleFunction bySeed) {
        return Estimate.of(IntStream.range(0, seeds()).mapToDouble(bySeed).toArray());
    }

    public Change flow(Link link, boolean byCar) {
        return change(outcome -> outcome.flow(link, byCar));
    }

    /** @param place an index among the town's */
    public Change visits(int place) {
        return change(outcome -> outcome.visits(place));
    }

    /** The indices of the other buildings nearby. */
    public int[] neighbours() {
        return IntStream
                .range(0, town.places().size()).filter(i -> i != site.replaced()
                        && town.places().get(i).element() instanceof Building && isNear(town.places().get(i).point()))
                .toArray();
    }

    private boolean isNear(Point point) {
        return point.distance(site.place().point()) <= NEAR;
    }

    private static Segment line(Link link) {
        return new Segment(new Point(link.getFrom().getX(), link.getFrom().getY()),
                new Point(link.getTo().getX(), link.getTo().getY()));
    }

    public List<Figure> figures() {
        List<Link> streets = History.standing(town.city().getLinks(), town.city().getLastYear());
        Link front = Collections.min(streets,
                Comparator.comparingDouble(link -> line(link).distance(site.place().point())));
        List<Link> near = streets.stream().filter(link -> isNear(line(link).at(0.5))).toList();
        int[] neighbours = neighbours();
        int[] rivals = IntStream.range(0, town.places().size())
                .filter(i -> i != site.replaced() && town.places().get(i).type().equals(site.place().type())).toArray();
        return List.of(
                new Figure("site_visits", "Visits to the lot",
                        change(outcome -> outcome.visits(town.places().size()) + outcome.visits(site.replaced()))),
                new Figure("neighbour_visits", "Visits to buildings within 300 m",
                        change(outcome -> Arrays.stream(neighbours).mapToDouble(outcome::visits).sum())),
                new Figure("rival_visits", "Visits to others of its type",
                        change(outcome -> Arrays.stream(rivals).mapToDouble(outcome::visits).sum())),
                new Figure("street_people", "People on its street", flow(front, false)),
                new Figure("street_cars", "Cars on its street", flow(front, true)),
                new Figure("near_people_km", "Kilometres walked within 300 m", kilometres(near, false)),
                new Figure("near_cars_km", "Kilometres driven within 300 m", kilometres(near, true)),
                new Figure("people_seconds", "Seconds a walk takes", change(outcome -> outcome.people().seconds())),
                new Figure("cars_seconds", "Seconds a drive takes", change(outcome -> outcome.cars().seconds())),
                new Figure("stuck", "Stuck", change(outcome -> outcome.people().stuck() + outcome.cars().stuck())),
                new Figure("gridlocks", "Gridlocks", change(Outcome::gridlocks)),
                new Figure("collisions", "Collisions", change(Outcome::collisions)));
    }

    private Change kilometres(List<Link> links, boolean byCar) {
        return change(
                outcome -> links.stream().mapToDouble(link -> outcome.flow(link, byCar) * line(link).length()).sum()
                        / 1000);
    }
}
