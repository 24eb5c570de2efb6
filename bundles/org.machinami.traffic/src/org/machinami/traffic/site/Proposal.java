package org.machinami.traffic.site;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.machinami.core.Buildings;
import org.machinami.core.InputException;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.text.Spelling;
import org.machinami.traffic.Town;
import org.machinami.traffic.demand.PurposeTrips;

/**
 * A building that is yet to be sited. It is like the middling one of its type in the town.
 *
 * @param footprint square metres that its lot must have at least
 */
public record Proposal(String type, double floorArea, double footprint, double rank) {
    /** The types that can be proposed: those that stand in the town, and those that its purposes name. */
    public static Set<String> types(City city) {
        return Stream.concat(History.standing(city.getBuildings(), city.getLastYear()).stream().map(Building::getType),
                PurposeTrips.types(city.getDemand()).stream()).collect(Collectors.toCollection(TreeSet::new));
    }

    /** @param floorArea empty for that of the middling one */
    public static Proposal of(Town town, String type, OptionalDouble floorArea) {
        City city = town.city();
        List<Building> all = History.standing(city.getBuildings(), city.getLastYear());
        if (all.isEmpty()) {
            throw new InputException("no-site", town.source(),
                    "the city has no lots; add lines for 'districts' and 'buildings' to its rules");
        }
        if (!types(city).contains(type)) {
            throw new InputException("unknown-name", town.source(), "it has no type of building '" + type + "'; "
                    + Spelling.remedy(type, types(city), "name one of its table"));
        }
        List<Building> alike = all.stream().filter(building -> building.getType().equals(type)).toList();
        if (alike.isEmpty() && floorArea.isEmpty()) {
            throw new InputException("no-site", town.source(),
                    "no " + type + " stands in it to take the size from; give a floor area");
        }
        List<Building> models = alike.isEmpty() ? all : alike;
        double area = floorArea.orElse(median(models, Buildings::floorArea));
        return new Proposal(type, area,
                area * median(models, building -> Buildings.footprint(building).area() / Buildings.floorArea(building)),
                area * median(models, building -> building.getRank() / Buildings.floorArea(building)));
    }

    private static double median(List<Building> buildings, ToDoubleFunction<Building> measure) {
        return buildings.stream().mapToDouble(measure).sorted().toArray()[buildings.size() / 2];
    }
}
