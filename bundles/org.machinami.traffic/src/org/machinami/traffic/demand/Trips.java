package org.machinami.traffic.demand;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.lsystem.Seeds;
import org.machinami.model.city.Demand;
import org.machinami.traffic.network.Place;

/**
 * Draws trips: the time and the purpose by the day's weights, the origin by rank, and the destination by rank and
 * distance. Every draw has a seed of its own, so leaving a place out changes only the trips that would have used it.
 */
public final class Trips {
    private static final int ORIGIN_TRIES = 30;
    private static final int DESTINATION_TRIES = 3000;

    private final List<Place> places;
    private final Scenario scenario;
    private final boolean byCar;
    private final int absent;
    private final List<PurposeTrips> errands;
    private final List<WeightedSampler> origins;
    private final List<WeightedSampler> destinations;
    private final WeightedSampler slots;

    /**
     * @param absent the index of a place that is not there, or -1
     * @param source is blamed if there is nothing to draw
     */
    public Trips(Demand demand, List<Place> places, Scenario scenario, boolean byCar, int absent, Location source) {
        this.places = places;
        this.scenario = scenario;
        this.byCar = byCar;
        this.absent = absent;
        errands = PurposeTrips.of(demand, places, byCar);
        origins = errands.stream().map(each -> new WeightedSampler(each.origins())).toList();
        destinations = errands.stream().map(each -> new WeightedSampler(each.destinations())).toList();
        slots = new WeightedSampler(errands.stream().flatMapToDouble(each -> Arrays.stream(each.rates(scenario)))
                .toArray());
        if (slots.isEmpty() && scenario.count(byCar) > 0) {
            String who = byCar ? "cars" : "people";
            String cause = places.isEmpty()
                    ? "no building or road has a rank; add buildings, or give roads a 'roadRank'"
                    : "at this hour no purpose has a weight and places to start and to end; check the traffic table, "
                    + "or "
                            + "ask for 0 " + who;
            throw new InputException("no-trips", source, who + " have nowhere to go: " + cause);
        }
    }

    /** Empty if it found no two places that are joined. */
    public Optional<Trip> draw(int id) {
        long seed = Seeds.split(Seeds.split(scenario.seed(), byCar ? 1 : 0), id);
        int quarters = errands.get(0).rates(scenario).length;
        int slot = slots.draw(Seeds.split(seed, 0));
        int kind = slot / quarters;
        double start = PurposeTrips.start(scenario, slot % quarters);
        double departure = Math.floor(
                start + Seeds.uniform(Seeds.split(seed, 1)) * (
                PurposeTrips.start(scenario, slot % quarters + 1) - start));
        for (int i = 0; i < ORIGIN_TRIES; i++) {
            long own = Seeds.split(seed, 2 + i);
            int from = origins.get(kind).draw(own);
            int to = from == absent ? -1 : destination(kind, from, own);
            if (to >= 0) {
                return Optional.of(new Trip(id, byCar, errands.get(kind).purpose(), departure, from, to, seed));
            }
        }
        return Optional.empty();
    }

    private int destination(int kind, int from, long seed) {
        Place origin = places.get(from);
        for (int i = 0; i < DESTINATION_TRIES; i++) {
            int to = destinations.get(kind).draw(Seeds.split(seed, 2 * i));
            Place place = places.get(to);
            if (Seeds.uniform(Seeds.split(seed, 2 * i + 1)) < errands.get(kind).pull(origin.point(), place.point())
                    && to != from && to != absent
                    && place.part(byCar) == origin.part(byCar)) {
                return to;
            }
        }
        return -1;
    }
}
