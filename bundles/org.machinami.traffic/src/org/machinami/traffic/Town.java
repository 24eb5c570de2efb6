package org.machinami.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Progress;
import org.machinami.core.Routing;
import org.machinami.core.Workers;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.registry.Contribution;
import org.machinami.traffic.demand.Scenario;
import org.machinami.traffic.demand.Trips;
import org.machinami.traffic.motion.Simulation;
import org.machinami.traffic.network.Addresses;
import org.machinami.traffic.network.Network;
import org.machinami.traffic.network.Place;
import org.machinami.traffic.routing.Itinerary;
import org.machinami.traffic.routing.Navigation;

/**
 * A city with its network and its places. It does not change, and any number of simulations may share it.
 *
 * @param source is blamed for what the city lacks
 */
public record Town(Network network, Addresses addresses, Navigation navigation, List<Place> places, Location source) {
    /** @param city has a demand */
    public static Town of(City city, Location source) {
        if (History.standing(city.getLinks(), city.getLastYear()).isEmpty()) {
            throw new InputException("no-trips", source,
                    "the city has no roads; add a line such as 'roads Arterials' to its rules");
        }
        Network network = new Network(city);
        Addresses addresses = new Addresses(network);
        return new Town(network, addresses, new Navigation(network), addresses.places(), source);
    }

    public City city() {
        return network.city();
    }

    /** With one more place, which comes last. */
    public Town with(Place place) {
        return new Town(network, addresses, navigation, Stream.concat(places.stream(), Stream.of(place)).toList(),
                source);
    }

    /**
     * The trips that have a route, the people's first. The number of threads changes nothing.
     *
     * @param absent the index of a place that is not there, or -1
     */
    public List<Itinerary> plan(Scenario scenario, int absent, int threads, Progress progress) {
        List<Itinerary> plans = new ArrayList<>();
        for (boolean byCar : new boolean[] {false, true}) {
            Contribution<Routing> strategy = byCar ? Navigation.strategy(scenario.driving(), Location.of("--driving"))
                    : Navigation.strategy(scenario.walking(), Location.of("--walking"));
            Trips trips = new Trips(city().getDemand(), places, scenario, byCar, absent, source);
            Workers.<Optional<Itinerary>>map(scenario.count(byCar), threads, () -> {
                Navigation.Guide guide = navigation.new Guide(strategy);
                return id -> {
                    if (id % 256 == 0) {
                        progress.report("routes", (plans.size() + id) / (double) (scenario.people() + scenario.cars()));
                    }
                    return trips.draw(id)
                            .flatMap(trip -> guide.plan(trip, places.get(trip.from()), places.get(trip.to())));
                };
            }).forEach(plan -> plan.ifPresent(plans::add));
        }
        return plans;
    }

    /** Runs a scenario to its end. */
    public Simulation simulate(Scenario scenario, int absent, int threads, Progress progress) {
        Simulation simulation = new Simulation(this, plan(scenario, absent, threads, progress));
        simulation.runUntil(scenario.seconds(), progress);
        return simulation;
    }
}
