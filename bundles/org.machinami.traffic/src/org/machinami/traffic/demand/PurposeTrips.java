package org.machinami.traffic.demand;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.geometry.Point;
import org.machinami.model.city.Demand;
import org.machinami.model.city.Purpose;
import org.machinami.model.city.TypeWeight;
import org.machinami.traffic.network.Place;

/**
 * The trips of one purpose, on foot or by car: how much each place weighs as their origin and as their destination.
 *
 * @param reach 0 if distance does not matter
 */
public record PurposeTrips(Purpose purpose, boolean byCar, double[] origins, double[] destinations, double reach) {
    /** Those that can be run, because they have somewhere to start and to end. */
    public static List<PurposeTrips> of(Demand demand, List<Place> places, boolean byCar) {
        return demand.getPurposes().stream()
                .map(purpose -> new PurposeTrips(purpose, byCar, weights(demand, purpose.getOrigins(), places, byCar),
                        weights(demand, purpose.getDestinations(), places, byCar),
                        byCar ? purpose.getDriveReach() : purpose.getWalkReach()))
                .filter(each -> Arrays.stream(each.origins).sum() > 0 && Arrays.stream(each.destinations).sum() > 0)
                .toList();
    }

    private static double[] weights(Demand demand, List<TypeWeight> weights, List<Place> places, boolean byCar) {
        Map<String, Double> known = new HashMap<>();
        return places.stream().mapToDouble(place -> place.part(byCar) < 0 ? 0
                : Math.max(0,
                        place.rank() * known.computeIfAbsent(place.type(), type -> weight(demand, weights, type))))
                .toArray();
    }

    public static double weight(Demand demand, List<TypeWeight> weights, String type) {
        String word = type.equals(Place.ROAD) || types(demand).contains(type) ? type : DemandTable.OTHER;
        return weights.stream().filter(each -> each.getType().equals(word)).mapToDouble(TypeWeight::getWeight).sum();
    }

    /** The types of building that any purpose names. */
    public static Set<String> types(Demand demand) {
        return demand.getPurposes().stream()
                .flatMap(purpose -> Stream.concat(purpose.getOrigins().stream(), purpose.getDestinations().stream()))
                .map(TypeWeight::getType)
                .filter(type -> !type.equals(Place.ROAD) && !type.equals(DemandTable.OTHER))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The share of its pull that a destination keeps from some point. */
    public double pull(Point from, Point to) {
        double far = reach > 0 ? from.distance(to) / reach : 0;
        return 1 / (1 + far * far * far);
    }

    /** Its weight in each quarter of an hour that a scenario touches, for as much of that quarter as is simulated. */
    public double[] rates(Scenario scenario) {
        int first = (int) (scenario.hour() * 4);
        return IntStream.range(0, (int) Math.ceil(scenario.hour() * 4 + scenario.seconds() / 900) - first)
                .mapToDouble(i -> Math.max(0,
                        purpose.getRates()[(first + i) % DemandTable.QUARTERS + (byCar ? DemandTable.QUARTERS : 0)])
                        * (start(scenario, i + 1) - start(scenario, i)))
                .toArray();
    }

    /** The second of a scenario at which one of those quarters begins. */
    static double start(Scenario scenario, int quarter) {
        return Math.max(0,
                Math.min(scenario.seconds(), ((int) (scenario.hour() * 4) + quarter - scenario.hour() * 4) * 900));
    }
}
