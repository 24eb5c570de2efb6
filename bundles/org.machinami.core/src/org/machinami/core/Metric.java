package org.machinami.core;

import java.util.Map;

import org.machinami.core.io.RoadLines;

/** Measures a road network. Contributed through {@code org.machinami.core.metrics}; it keeps no state. */
public interface Metric {
    /**
     * Figures by group and name, such as {@code arterial} and {@code alpha}, in the order to show them. A figure that
     * is not defined for this network is NaN.
     */
    Map<String, Map<String, Number>> measure(RoadLines roads);
}
