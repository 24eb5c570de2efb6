package org.machinami.edit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

import org.machinami.core.Buildings;
import org.machinami.geometry.Outline;
import org.machinami.geometry.plane.Outlines;
import org.machinami.geometry.plane.Precision;
import org.machinami.land.Walls;
import org.machinami.model.Gene;
import org.machinami.model.History;
import org.machinami.model.city.Block;
import org.machinami.model.city.BlockPlan;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Link;
import org.machinami.model.city.Lot;
import org.machinami.model.city.LotKind;
import org.machinami.model.city.Mass;
import org.machinami.model.city.Material;
import org.machinami.model.city.Roof;
import org.machinami.model.city.Structure;
import org.machinami.model.city.Use;
import org.machinami.model.city.Window;

/** Edits of blocks and buildings, and what a road does to the lots in its way. */
final class SiteEdits {
    /** Metres within which a building is taken for the one that is meant. */
    private static final double REACH = 15;
    private static final double PITCH = 0.25;
    /** Square metres. */
    private static final double MIN_LOT = 20;
    /** Metres that a lot keeps from a road's edge. */
    private static final double VERGE = 0.2;

    private SiteEdits() {
    }

    /** In all its years, so that buildings that are generated anew follow it. */
    static void setBlock(City city, Change change) {
        Block block = new Places(city, city.getLastYear()).blockAt(change.place())
                .filter(found -> !found.getPlans().isEmpty())
                .orElseThrow(() -> change.refusal(
                "no planned block is here; a city has those with a line such as 'districts Mixed'"));
        for (BlockPlan plan : block.getPlans()) {
            change.word("use").ifPresent(use -> plan.setUse(Use.get(use)));
            float[] genes = plan.getGenes().clone();
            for (Gene gene : Gene.values()) {
                change.number(gene.label()).ifPresent(value -> genes[gene.ordinal()] = value.floatValue());
            }
            plan.setGenes(genes);
        }
    }

    private static Building building(City city, Change change) {
        ToDoubleFunction<Building> distance = building -> change.place().distance(Walls.frame(building)
                .toWorld(Outline.of(Walls.corners(building.getMasses().get(0)))).centroid());
        return new Places(city, city.getLastYear()).buildingAt(change.place())
                .or(() -> History.standing(city.getBuildings(), city.getLastYear()).stream()
                .filter(building -> distance.applyAsDouble(building) < REACH).min(Comparator.comparingDouble(distance)))
                .orElseThrow(() -> change.refusal("no building is here"));
    }

    static void setBuilding(City city, Change change) {
        Building building = building(city, change);
        change.number("floors").ifPresent(floors -> setFloors(building, floors.intValue()));
        change.word("type").ifPresent(building::setType);
        change.word("walls").ifPresent(word -> building.setWall(Material.get(word)));
        change.word("colour").ifPresent(word -> building.setWallColour(Integer.decode(word)));
        change.word("roofColour").ifPresent(word -> building.setRoofColour(Integer.decode(word)));
        change.word("windows").ifPresent(word -> building.getMasses()
                .forEach(mass -> Collections.fill(mass.getWindows(), Window.get(word))));
        change.word("roof").map(Roof::get).ifPresent(roof -> {
            Mass top = Places.top(building);
            top.setRoof(roof);
            top.setRidgeAcross(top.getDepth() > top.getWidth());
            int steepness = switch (roof) {
                case FLAT -> 0;
                case HIPPED, GABLED -> 1;
                case DOME -> 2;
                case SPIRE -> 4;
            };
            top.setRise(Precision.round(Math.min(top.getWidth(), top.getDepth()) * PITCH * steepness));
            building.getFittings().removeIf(fitting -> roof != Roof.FLAT);
        });
    }

    /** Floors are added at the top; tiers and annexes are cut off from there. */
    private static void setFloors(Building building, int floors) {
        building.getMasses().removeIf(mass -> mass.getFirstFloor() >= floors);
        Mass top = Places.top(building);
        building.getMasses().forEach(mass -> mass.setFloors(Math.min(mass == top ? floors : mass.getFloors(),
                floors - mass.getFirstFloor())));
    }

    static void demolish(City city, Change change) {
        clear(city, building(city, change));
    }

    static void clear(City city, Building building) {
        building.setRemoved(city.getLastYear());
        building.getLot().setKind(LotKind.YARD);
    }

    /** Takes the land of some roads out of the lots, and pulls down what stands on it. */
    static void makeWay(City city, List<Link> links) {
        List<Outline> strips = links.stream().filter(link -> link.getStructure() != Structure.TUNNEL)
                .map(link -> Places.strip(link, VERGE, link.getWidth() / 2 + VERGE)).toList();
        Map<Lot, Building> built = History.standing(city.getBuildings(), city.getLastYear()).stream()
                .collect(Collectors.toMap(Building::getLot, building -> building, (one, other) -> one));
        for (Lot lot : History.standing(city.getLots(), city.getLastYear())) {
            Outline whole = new Outline(lot.getOutline());
            List<Outline> near = strips.stream().filter(strip -> overlap(strip.bounds(), whole.bounds())).toList();
            List<Outline> pieces = near.isEmpty() ? List.of(whole) : Outlines.difference(whole, near);
            if (pieces.stream().mapToDouble(Outline::area).sum() < whole.area() - 0.5) {
                cut(city, lot, Optional.ofNullable(built.get(lot)), pieces.stream()
                        .filter(piece -> piece.area() >= MIN_LOT).toList());
            }
        }
    }

    private static boolean overlap(double[] one, double[] other) {
        return one[0] < other[2] && other[0] < one[2] && one[1] < other[3] && other[1] < one[3];
    }

    private static void cut(City city, Lot lot, Optional<Building> building, List<Outline> pieces) {
        Optional<Outline> home = building.flatMap(standing -> pieces.stream()
                .filter(piece -> Outlines.difference(Buildings.footprint(standing), List.of(piece)).isEmpty())
                .findFirst());
        home.ifPresentOrElse(piece -> lot.setOutline(piece.rings()), () -> {
            building.ifPresent(standing -> standing.setRemoved(city.getLastYear()));
            lot.setRemoved(city.getLastYear());
        });
        for (Outline piece : pieces) {
            if (!home.equals(Optional.of(piece))) {
                Lot rest = CityFactory.eINSTANCE.createLot();
                rest.setId("e" + lot.getId() + "." + city.getLots().size());
                rest.setYear(city.getLastYear());
                rest.setBlock(lot.getBlock());
                rest.setKind(lot.getKind() == LotKind.BUILDING ? LotKind.YARD : lot.getKind());
                rest.setOutline(piece.rings());
                city.getLots().add(rest);
            }
        }
    }
}
