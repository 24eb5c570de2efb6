package org.machinami.core;

import java.util.Map;
import java.util.Optional;

import org.machinami.core.io.RoadLines;
import org.machinami.model.city.City;

/** Measures a road network. Contributed through {@code org.machinami.core.metrics}; it keeps no state. */
public interface Metric {
    /**
     * Figures by group and name, such as {@code arterial} and {@code alpha}, in the order to show them. A figure that
     * is not defined for this network is NaN.
     */
    Map<String, Map<String, Number>> measure(RoadLines roads);

    /**
     * Figures that take longer, for {@code machinami metrics} and for experiments, in groups of their own.
     *
     * @param land a city with the terrain under the roads, if that is known
     */
    default Map<String, Map<String, Number>> distributions(RoadLines roads, Optional<City> land) {
        return Map.of();
    }
}
