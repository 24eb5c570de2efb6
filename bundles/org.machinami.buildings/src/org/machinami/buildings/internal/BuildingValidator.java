package org.machinami.buildings.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

import org.machinami.core.Diagnostic;
import org.machinami.core.Location;
import org.machinami.core.Validator;
import org.machinami.geometry.Outline;
import org.machinami.land.Walls;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Mass;

/** Checks that every standing building has a size, and stands on its lot and clear of the roads. */
public final class BuildingValidator implements Validator {
    @Override
    public List<Diagnostic> validate(City city, Location location) {
        Map<String, List<String>> faults = new TreeMap<>();
        List<Building> standing = History.standing(city.getBuildings(), city.getLastYear());
        if (standing.isEmpty()) {
            return List.of();
        }
        Streets streets = new Streets(city);
        for (Building building : standing) {
            fault(building, streets, city.getLastYear())
                    .ifPresent(code -> faults.computeIfAbsent(code, key -> new ArrayList<>()).add(building.getId()));
        }
        List<Diagnostic> diagnostics = new ArrayList<>();
        faults.forEach((code, ids) -> diagnostics.add(Diagnostic.error(code, location, "building " + ids.get(0)
                + (ids.size() > 1 ? " (and " + (ids.size() - 1) + " more)" : "") + switch (code) {
                    case "empty-building" -> " has a part with no width, depth or height; correct or remove it";
                    case "building-off-lot" -> " reaches beyond its lot; move or shrink it";
                    default -> " stands on a road; move or remove it";
                }).about(ids)));
        return diagnostics;
    }

    private static Optional<String> fault(Building building, Streets streets, int year) {
        if (building.getFloorHeight() <= 0 || building.getMasses().stream()
                .anyMatch(mass -> mass.getWidth() <= 0 || mass.getDepth() <= 0 || mass.getFloors() <= 0)) {
            return Optional.of("empty-building");
        }
        Outline lot = new Outline(building.getLot().getOutline());
        for (Mass mass : building.getMasses()) {
            Outline plan = Walls.frame(building).toWorld(Outline.of(Walls.corners(mass)));
            if (!plan.sides().stream().allMatch(wall -> lot.contains(wall.from().x(), wall.from().y())
                    && lot.sides().stream().allMatch(side -> Double.isNaN(side.crossing(wall))))) {
                return Optional.of("building-off-lot");
            }
            if (mass.getFirstFloor() == 0 && streets.near(plan.bounds(), year).stream()
                    .anyMatch(street -> street.onGround() && street.cuts(plan))) {
                return Optional.of("building-on-road");
            }
        }
        return Optional.empty();
    }
}
