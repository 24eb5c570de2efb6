package org.machinami.edit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

import org.machinami.core.Buildings;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Precision;
import org.machinami.geometry.plane.Region;
import org.machinami.land.Walls;
import org.machinami.land.Zoning;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.Centre;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Node;
import org.machinami.model.city.Zone;
import org.machinami.model.city.ZoneKind;

/** Edits of the terrain, the centres and the zones. */
final class LandEdits {
    private static final double USUAL_RISE = 5;
    private static final double USUAL_RADIUS = 150;

    private LandEdits() {
    }

    /** A smooth mound or hollow. Water stays as it is, and what stands on the land moves with it. */
    static void raise(City city, Change change) {
        Ground before = new Ground(city.getTerrain());
        if (!before.contains(change.place().x(), change.place().y())) {
            throw change.refusal("this place is off the terrain; choose one on it");
        }
        double radius = Math.max(before.cellSize(), change.number("radius").orElse(USUAL_RADIUS));
        double rise = change.number("by").orElse(USUAL_RISE);
        float[] heights = city.getTerrain().getHeights().clone();
        for (int row = before.row(change.place().y() - radius); row <= before.row(change.place().y() + radius); row++) {
            for (int column = before.column(change.place().x() - radius); column <= before.column(change.place()
                    .x() + radius); column++) {
                double share = change.place().distance(new Point(before.x(column), before.y(row))) / radius;
                if (share < 1 && !before.isWater(column, row)) {
                    heights[before.index(column, row)] += (float) (rise * (1 + StrictMath.cos(Math.PI * share)) / 2);
                }
            }
        }
        city.getTerrain().setHeights(heights);
        Ground after = new Ground(city.getTerrain());
        ToDoubleFunction<Point> lift = at -> Precision.round(after.heightAt(at.x(), at.y()) - before.heightAt(at.x(),
                at.y()));
        for (Node node : city.getNodes()) {
            double moved = lift.applyAsDouble(Places.point(node));
            if (moved != 0) {
                node.setZ(Precision.round(node.getZ() + moved));
            }
        }
        for (Building building : city.getBuildings()) {
            DoubleSummaryStatistics moved = Walls.frame(building)
                    .toWorld(Outline.of(Walls.corners(building.getMasses().get(0)))).sides().stream()
                    .map(Segment::from).mapToDouble(lift).summaryStatistics();
            if (moved.getMax() != 0 || moved.getMin() != 0) {
                building.setLevel(Precision.round(building.getLevel() + moved.getMax()));
                building.setFooting(Precision.round(building.getFooting() + moved.getMin()));
            }
        }
    }

    static void requireDry(City city, Change change, Point place) {
        Ground ground = new Ground(city.getTerrain());
        if (!ground.contains(place.x(), place.y()) || ground.isWaterAt(place.x(), place.y())) {
            throw change.refusal("this place is in the water or off the terrain; choose one on land");
        }
    }

    static void addCentre(City city, Change change) {
        requireDry(city, change, change.place());
        if (!Zoning.of(city).allows(change.place(), change.place().moved(0, Precision.CLEARANCE))) {
            throw change.refusal("this place is outside the boundary or in a no-build zone; choose another");
        }
        Centre centre = CityFactory.eINSTANCE.createCentre();
        centre.setX(change.place().x());
        centre.setY(change.place().y());
        city.getCentres().add(centre);
    }

    /** Its buildings go. Its roads stay, for the validators to mark and the user to reroute. */
    static void addZone(City city, Change change) {
        Region region;
        try {
            region = Region.of(List.of(change.places()));
        } catch (IllegalArgumentException e) {
            throw change.refusal("this polygon " + e.getMessage() + "; give its corners in order around it");
        }
        if (city.getCentres().stream().map(centre -> new Point(centre.getX(), centre.getY()))
                .anyMatch(centre -> region.touches(centre, centre.moved(0, Precision.CLEARANCE)))) {
            throw change.refusal("this zone would hold a centre, from which roads have to grow; leave that out");
        }
        Zone zone = CityFactory.eINSTANCE.createZone();
        zone.setKind(ZoneKind.NO_BUILD);
        zone.setShape(region.toString());
        city.getZones().add(zone);
        History.standing(city.getBuildings(), city.getLastYear()).stream()
                .filter(building -> Buildings.footprint(building).sides().stream()
                .anyMatch(wall -> region.touches(wall.from(), wall.to())))
                .forEach(building -> SiteEdits.clear(city, building));
    }
}
