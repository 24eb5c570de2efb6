package org.machinami.traffic.demand;

import org.machinami.lsystem.Seeds;
import org.machinami.model.city.Purpose;
import org.machinami.traffic.network.VehicleKind;

/**
 * One person's or car's errand.
 *
 * @param id the people are numbered from 0, and so are the cars
 * @param departure seconds from the start
 * @param from an index among the places, as is {@code to}
 */
public record Trip(int id, boolean byCar, Purpose purpose, double departure, int from, int to, long seed) {
    public String name() {
        return (byCar ? "car" : "person") + id;
    }

    public VehicleKind vehicle() {
        return VehicleKind.draw(Seeds.split(seed, -2));
    }

    /** A person's metres a second, around the usual 1.34; or the share of the limit that a driver goes. */
    public double pace() {
        double luck = Seeds.uniform(Seeds.split(seed, -3)) + Seeds.uniform(Seeds.split(seed, -4)) - 1;
        return Math.rint(100 * (byCar ? 0.95 + 0.05 * luck : 1.34 + 0.4 * luck)) / 100;
    }
}
