package org.machinami.core;

import org.machinami.geometry.Projection;
import org.machinami.model.city.City;
import org.machinami.model.city.Georeference;

/** Places a city on the globe. */
public final class Georeferencing {
    private Georeferencing() {
    }

    /** From the city's local metres to longitude and latitude. A city with no georeference sits at 0, 0. */
    public static Projection of(City city) {
        Georeference reference = city.getGeoreference();
        return reference == null ? new Projection(Projection.centredOn(0, 0), 0, 0)
                : new Projection(reference.getProjection(), reference.getEasting(), reference.getNorthing());
    }
}
