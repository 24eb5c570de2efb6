package org.machinami.ui.traffic;

import java.util.Map;

import org.machinami.model.city.Link;
import org.machinami.model.city.Lot;

/**
 * Figures to draw over the map.
 *
 * @param links flows, or changes of flow if some are below 0
 * @param key says what they are
 */
public record Shading(Map<Link, Double> links, boolean isChange, Map<Lot, Double> lots, String key) {
    public static final Shading NONE = new Shading(Map.of(), false, Map.of(), "");
}
