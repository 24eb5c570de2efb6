package org.machinami.traffic.site;

import org.machinami.geometry.Outline;
import org.machinami.model.city.Lot;
import org.machinami.traffic.Town;
import org.machinami.traffic.network.Place;

/**
 * A lot with the proposed building on it.
 *
 * @param replaced the index of the place that would have to go, or -1 if the lot is open land
 * @param custom the visits that it can expect of a scenario's trips
 */
public record Site(Lot lot, Place place, int replaced, double custom) {
    public double area() {
        return new Outline(lot.getOutline()).area();
    }

    /** What is there now. */
    public String presentUse(Town town) {
        return replaced < 0 ? lot.getKind().getLiteral() : town.places().get(replaced).type();
    }
}
