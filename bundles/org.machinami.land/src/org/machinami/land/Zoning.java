package org.machinami.land;

import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Region;
import org.machinami.model.city.City;
import org.machinami.model.city.ZoneKind;

/**
 * Where a city may build.
 *
 * @param boundary empty if the city has none
 */
public record Zoning(Region boundary, Region noBuild) {
    public static Zoning of(City city) {
        return new Zoning(union(city, ZoneKind.BOUNDARY), union(city, ZoneKind.NO_BUILD));
    }

    private static Region union(City city, ZoneKind kind) {
        return Region.union(city.getZones().stream().filter(zone -> zone.getKind() == kind)
                .map(zone -> Region.parse(zone.getShape())).toList());
    }

    /** Stricter by some metres on every side. */
    public Zoning tightened(double margin) {
        Region inner = boundary.grown(-margin);
        return new Zoning(inner.isEmpty() ? boundary : inner, noBuild.grown(margin));
    }

    /** Whether a straight line stays within the boundary and out of every no-build zone. */
    public boolean allows(Point a, Point b) {
        return (boundary.isEmpty() || boundary.covers(a, b)) && (noBuild.isEmpty() || !noBuild.touches(a, b));
    }
}
