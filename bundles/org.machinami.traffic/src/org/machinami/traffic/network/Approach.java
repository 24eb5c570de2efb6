package org.machinami.traffic.network;

import java.util.List;

import org.machinami.model.city.Link;
import org.machinami.streets.Intersection;
import org.machinami.streets.Mouth;

/**
 * A street's lanes in one direction. Those of the other have the id that differs in the last bit.
 *
 * @param mouth that it leads to
 * @param lanes from the kerb inwards
 * @param turns from all its lanes
 */
public record Approach(int id, Mouth mouth, Intersection from, Intersection to, List<Lane> lanes, List<Turn> turns) {
    public double length() {
        return lanes.get(0).length();
    }

    public double speed() {
        return lanes.get(0).speed();
    }

    /** The mean of its links'. */
    public double rank() {
        return mouth.street().links().stream().mapToDouble(Link::getRank).average().orElse(0);
    }
}
