package org.machinami.traffic.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.machinami.core.Workers;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.graph.DisjointSets;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Lot;
import org.machinami.model.city.Structure;
import org.machinami.streets.Street;

/** Joins buildings, lots and streets to a network. */
public final class Addresses {
    /** Metres within which a way or a lane is sought: first near, which is quick, and then far. */
    private static final double[] RADII = {30, 120, 500};
    private static final int TRIES = 6;
    private static final double LOT_FRONT = 6;

    private final Network network;
    private final Nearby<Way> ways;
    private final Nearby<Approach> approaches;
    private final Obstacles obstacles;
    private final int[] wayParts;
    private final int[] streetParts;

    public Addresses(Network network) {
        this.network = network;
        ways = new Nearby<>(network.ways().stream().filter(network::isSafe).toList(), way -> way.track().segments());
        approaches = new Nearby<>(network.approaches(), approach -> kerbLane(approach).segments());
        obstacles = new Obstacles(network);
        wayParts = network.wayParts();
        DisjointSets parts = new DisjointSets(network.intersections().size());
        network.approaches().forEach(approach -> parts.join(approach.from().id(), approach.to().id()));
        streetParts = network.approaches().stream().mapToInt(approach -> parts.of(approach.to().id())).toArray();
    }

    private static Track kerbLane(Approach approach) {
        return approach.lanes().get(0).track();
    }

    /** The standing buildings in their order, and then the streets that have a rank. */
    public List<Place> places() {
        City city = network.city();
        return Stream.concat(
                Workers.map(History.standing(city.getBuildings(), city.getLastYear()), building -> of(building))
                .stream(),
                network.approaches().stream().filter(approach -> approach.id() % 2 == 0 && approach.rank() > 0)
                        .map(this::of))
                .toList();
    }

    private Place of(Building building) {
        Point door = obstacles.doorstep(building);
        return new Place(building, building.getType(), building.getRank(), door,
                door(door, building.getLevel(), Double.POSITIVE_INFINITY), stops(door));
    }

    private Place of(Approach approach) {
        Street street = approach.mouth().street();
        Point middle = street.point(street.length() / 2, 0);
        Optional<Place.Door> door = ways.spots(middle, RADII[0], Way::track).stream()
                .filter(spot -> spot.item().mouth().street() == street).findFirst()
                .map(spot -> door(spot, new Track.Builder()));
        return new Place(street.link(street.length() / 2), Place.ROAD, approach.rank() * street.length() / 100, middle,
                door,
                List.of(stop(approach, 0.5), stop(network.approaches().get(approach.id() ^ 1), 0.5)));
    }

    /** A lot that has no building, if it lies on a street. */
    public Optional<Place> of(Lot lot) {
        return new Outline(lot.getOutline()).sides().stream().sorted(Comparator.comparingDouble(side -> -side.length()))
                .map(side -> side.at(0.5))
                .filter(gate -> !ways.spots(gate, LOT_FRONT, Way::track).isEmpty())
                .map(gate -> new Place(lot, "", 0, gate,
                        door(gate, new Ground(network.city().getTerrain()).heightAt(gate.x(), gate.y()), LOT_FRONT),
                        stops(gate)))
                .filter(place -> place.door().isPresent()).findFirst();
    }

    private Optional<Place.Door> door(Point door, double level, double farthest) {
        for (double radius : RADII) {
            List<Spot<Way>> spots = ways.spots(door, Math.min(radius, farthest), Way::track).stream()
                    .filter(spot -> isOpen(spot.item().mouth().street(), spot.point())).limit(TRIES).toList();
            for (Spot<Way> spot : spots) {
                List<Point> bends = obstacles.path(door, spot.point());
                if (!bends.isEmpty()) {
                    Track.Builder path = new Track.Builder().add(door, level);
                    bends.subList(1, bends.size() - 1)
                            .forEach(bend -> path.add(bend, (level + spot.track().height(spot.along())) / 2));
                    return Optional.of(door(spot, path));
                }
            }
        }
        return Optional.empty();
    }

    private Place.Door door(Spot<Way> spot, Track.Builder path) {
        return new Place.Door(path.add(spot.point(), spot.track().height(spot.along())).build(), spot.item(),
                spot.along(), wayParts[spot.item().id()]);
    }

    /** Nobody steps on to a bridge or into a tunnel from beside it. */
    private static boolean isOpen(Street street, Point point) {
        return street.links().stream()
                .min(Comparator
                        .comparingDouble(link -> new Segment(new Point(link.getFrom().getX(), link.getFrom().getY()),
                                new Point(link.getTo().getX(), link.getTo().getY())).distance(point)))
                .orElseThrow().getStructure() == Structure.GROUND;
    }

    /** On the near side, and also on the far one if the street has one lane each way. */
    private List<Place.Stop> stops(Point door) {
        return Arrays.stream(RADII).boxed()
                .flatMap(radius -> approaches.spots(door, radius, Addresses::kerbLane).stream())
                .filter(spot -> isOpen(spot.item().mouth().street(), spot.point())).findFirst().map(spot -> {
                    Approach near = spot.item();
                    double share = spot.along() / near.length();
                    return near.lanes().size() > 1 || near.mouth().street().section().median() > 0
                            ? List.of(stop(near, share))
                            : List.of(stop(near, share), stop(network.approaches().get(near.id() ^ 1), 1 - share));
                }).orElse(List.of());
    }

    private Place.Stop stop(Approach approach, double share) {
        return new Place.Stop(approach, share, streetParts[approach.id()]);
    }
}
