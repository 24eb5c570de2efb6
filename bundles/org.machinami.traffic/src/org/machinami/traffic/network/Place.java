package org.machinami.traffic.network;

import java.util.List;
import java.util.Optional;

import org.machinami.geometry.Point;
import org.machinami.model.city.Element;

/**
 * Where trips start and end: a building, a street, or a site for a building.
 *
 * @param element its building or lot, or a link of its street
 * @param type of its building, or {@link #ROAD}
 * @param stops where vehicles stop for it, one for each direction that they may come from; all lie in one street
 */
public record Place(Element element, String type, double rank, Point point, Optional<Door> door, List<Stop> stops) {
    public static final String ROAD = "road";

    /**
     * @param path from the door to the way
     * @param part equal for doors between which one can walk
     */
    public record Door(Track path, Way way, double along, int part) {
    }

    /**
     * @param share of the way along its lanes
     * @param part equal for stops between which one can drive
     */
    public record Stop(Approach approach, double share, int part) {
        /** Of a vehicle's middle, which leaves all of it on the lane. */
        public double along(Lane lane) {
            return Math.max(2.5, Math.min(lane.length() - 2.7, share * lane.length()));
        }
    }

    /** -1 if it cannot be reached that way. */
    public int part(boolean byCar) {
        if (byCar) {
            return stops.isEmpty() ? -1 : stops.get(0).part();
        }
        return door.isPresent() ? door.get().part() : -1;
    }

    /** Another building with the same entrance. */
    public Place rebuilt(Element lot, String newType, double newRank) {
        return new Place(lot, newType, newRank, point, door, stops);
    }
}
