package org.machinami.traffic.routing;

import java.util.List;

import org.machinami.traffic.demand.Trip;
import org.machinami.traffic.network.Lane;
import org.machinami.traffic.network.Place;
import org.machinami.traffic.network.Turn;

/** A trip with its route. */
public sealed interface Itinerary {
    Trip trip();

    /**
     * @param ways twice the id of each, plus 1 if it is walked backwards; the first and the last are those of the doors
     */
    record Walk(Trip trip, Place.Door from, int[] ways, Place.Door to) implements Itinerary {
    }

    /** @param start where the vehicle's middle is on the first lane, as {@code end} is on the last */
    record Drive(Trip trip, Lane first, double start, List<Turn> turns, double end) implements Itinerary {
    }
}
