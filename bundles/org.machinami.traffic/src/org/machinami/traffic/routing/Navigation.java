package org.machinami.traffic.routing;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Routing;
import org.machinami.lsystem.Seeds;
import org.machinami.registry.Contribution;
import org.machinami.registry.Extensions;
import org.machinami.traffic.demand.Trip;
import org.machinami.traffic.network.Lane;
import org.machinami.traffic.network.Network;
import org.machinami.traffic.network.Place;
import org.machinami.traffic.network.Turn;

/** Both navigation graphs of a network. Any number of threads may use it, each through its own {@link Guide}. */
public final class Navigation {
    private final Network network;
    private final WalkingGraph walking;
    private final DrivingGraph driving;

    public Navigation(Network network) {
        this.network = network;
        walking = new WalkingGraph(network);
        driving = new DrivingGraph(network);
    }

    /** @throws InputException if no plugin has it */
    public static Contribution<Routing> strategy(String id, Location asked) {
        return Extensions.named(Extensions.routings(), "routing strategy", id, asked);
    }

    /** Finds routes by one strategy. */
    public final class Guide {
        private final Contribution<Routing> strategy;
        private final Routing.Router router;

        public Guide(Contribution<Routing> strategy) {
            this.strategy = strategy;
            router = strategy.call(Routing::newRouter);
        }

        /** Empty if there is no route. */
        public Optional<Itinerary> plan(Trip trip, Place from, Place to) {
            double secondBest = network.city().getDemand().getSecondBest();
            long seed = Seeds.split(trip.seed(), -5);
            int[] tags = tags(trip.byCar() ? driving.journey(from.stops(), from.rank(), to, secondBest, seed)
                    : walking.journey(from, to, secondBest, seed));
            if (tags.length == 0) {
                return Optional.empty();
            }
            return Optional.of(trip.byCar() ? drive(trip, stop(from, tags[0]), tags, to)
                    : new Itinerary.Walk(trip, from.door().orElseThrow(), tags, to.door().orElseThrow()));
        }

        /**
         * Another route for a vehicle that takes a turn which it had not meant to. It starts with that turn.
         *
         * @param jams the seconds that an approach takes longer than usual
         */
        public Optional<Itinerary.Drive> divert(Trip trip, Turn turn, Place to, IntToDoubleFunction jams) {
            Place.Stop start = new Place.Stop(network.approaches().get(turn.to().approach()), 0, 0);
            int[] tags = tags(driving.journey(List.of(start), 0, to, 0, trip.seed()).delayed(jams));
            return Stream.of(tags).filter(found -> found.length > 0).map(found -> drive(trip, start, found, to))
                    .filter(rest -> rest.first() == turn.to())
                    .map(rest -> new Itinerary.Drive(trip, turn.from(), 0,
                            Stream.concat(Stream.of(turn), rest.turns().stream()).toList(), rest.end()))
                    .findFirst();
        }

        private Itinerary.Drive drive(Trip trip, Place.Stop start, int[] approaches, Place to) {
            List<Turn> turns = driving.turns(approaches, (int) (trip.seed() & 1));
            Lane first = turns.isEmpty() ? start.approach().lanes().get(0) : turns.get(0).from();
            return new Itinerary.Drive(trip, first, start.along(first), turns,
                    stop(to, approaches[approaches.length - 1])
                            .along(turns.isEmpty() ? first : turns.get(turns.size() - 1).to()));
        }

        private Place.Stop stop(Place place, int approach) {
            return place.stops().stream().filter(stop -> stop.approach().id() == approach).findFirst().orElseThrow();
        }

        /** A route that is none is the plugin's fault. */
        private int[] tags(Graph.View journey) {
            return strategy.call(unused -> {
                int[] nodes = router.route(journey);
                if (nodes.length > 0 && (nodes[0] != journey.source() || nodes[nodes.length - 1] != journey.sink())) {
                    throw new IllegalArgumentException("its route does not lead from the source to the sink");
                }
                return IntStream.range(1, nodes.length).map(i -> journey.tag(nodes[i - 1], nodes[i])).toArray();
            });
        }
    }
}
