package org.machinami.core.io;

import java.util.List;
import java.util.Map;

import org.machinami.geometry.Point;

/** Buildings as a map has them. */
public record BuildingOutlines(List<Footprint> footprints) {
    /**
     * One building.
     *
     * @param ring its outer walls in WGS 84 degrees, in either direction
     * @param tags its properties, with keys in lower case
     */
    public record Footprint(List<Point> ring, Map<String, String> tags) {
    }
}
