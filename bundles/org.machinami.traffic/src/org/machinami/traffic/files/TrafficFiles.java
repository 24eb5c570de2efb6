package org.machinami.traffic.files;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.machinami.core.Buildings;
import org.machinami.core.Georeferencing;
import org.machinami.core.Progress;
import org.machinami.core.io.ExportFolder;
import org.machinami.geodata.GeoFeature;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.geometry.plane.Frame;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.model.city.Link;
import org.machinami.model.city.Lot;
import org.machinami.registry.Extensions;
import org.machinami.text.Csv;
import org.machinami.text.Json;
import org.machinami.traffic.Town;
import org.machinami.traffic.demand.Scenario;
import org.machinami.traffic.motion.Pose;
import org.machinami.traffic.motion.Simulation;
import org.machinami.traffic.motion.Tally;
import org.machinami.traffic.motion.TripFigures;
import org.machinami.traffic.network.Place;

/** The results of a simulation as JSON, CSV and GeoJSON. Equal simulations give equal bytes. */
public final class TrafficFiles {
    private TrafficFiles() {
    }

    public static void write(Simulation simulation, Scenario scenario, ExportFolder folder) {
        Town town = simulation.town();
        City city = town.city();
        Json.save(folder, "traffic.json", summary(simulation, scenario));
        Map<Link, Tally.Flow> flows = simulation.tally().flows();
        links(city, folder, "flows", link -> counts(flows.getOrDefault(link, Tally.Flow.NONE)));
        Map<Integer, Tally.Flow> visits = simulation.tally().visits();
        Map<Element, Map<String, Object>> rows = new LinkedHashMap<>();
        for (int i = 0; i < town.places().size(); i++) {
            if (town.places().get(i).element() instanceof Building building) {
                Tally.Flow own = visits.getOrDefault(i, Tally.Flow.NONE);
                rows.put(building,
                        Json.object("id", building.getId(), "type", building.getType(), "rank", building.getRank(),
                                "visits", own.people() + own.cars(), "people", own.people(), "cars", own.cars()));
            }
        }
        areas(city, folder, "visits", rows);
    }

    private static Map<String, Object> counts(Tally.Flow flow) {
        return Json.object("people", flow.people(), "cars", flow.cars());
    }

    /** A row and a feature for each standing link. */
    public static void links(City city, ExportFolder folder, String name, Function<Link, Map<String, Object>> figures) {
        List<Link> links = History.standing(city.getLinks(), city.getLastYear());
        Function<Link, Map<String, Object>> row = link -> {
            Map<String, Object> cells = Json.object("id", link.getId(), "class", link.getRoadClass().getLiteral());
            cells.putAll(figures.apply(link));
            return cells;
        };
        Csv.save(folder, name + ".csv", links.stream().map(row).toList());
        GeoFeature.collection(city, folder, name, links,
                (feature, link) -> feature.of(row.apply(link)).line(List.of(link.getFrom(), link.getTo())));
    }

    /** A row and a feature for each of some buildings or lots. */
    public static void areas(City city, ExportFolder folder, String name, Map<Element, Map<String, Object>> rows) {
        if (!rows.isEmpty()) {
            Csv.save(folder, name + ".csv", List.copyOf(rows.values()));
        }
        GeoFeature.collection(city, folder, name, List.copyOf(rows.entrySet()),
                (feature, row) -> feature.of(row.getValue())
                        .polygon(row.getKey() instanceof Building building ? Buildings.footprint(building).rings()
                                : ((Lot) row.getKey()).getOutline()));
    }

    public static Map<String, Object> summary(Simulation simulation, Scenario scenario) {
        TripFigures people = simulation.census(false);
        TripFigures cars = simulation.census(true);
        Tally tally = simulation.tally();
        List<Place> places = simulation.town().places();
        return Json.object("departed", people.departed() + cars.departed(), "arrived",
                people.arrived() + cars.arrived(), "underway", people.underway() + cars.underway(),
                "collisions", simulation.collisions().size(), "stuck", people.stuck() + cars.stuck(), "updates",
                people.updates() + cars.updates(), "seconds", Json.rounded(simulation.time(), 1),
                "waiting", cars.waiting(), "unreachable",
                scenario.people() + scenario.cars() - simulation.plans().size(),
                "gridlocks", tally.diverted() + tally.lifted(), "diverted", tally.diverted(), "lifted", tally.lifted(),
                "detours", tally.detours(),
                "people", mode(people, scenario.people(), scenario.walking()), "cars",
                mode(cars, scenario.cars(), scenario.driving()),
                "purposes",
                tally.arrivals().stream()
                        .collect(Collectors.groupingBy(arrival -> arrival.trip().purpose().getName(), TreeMap::new,
                                Collectors.counting())),
                "buildings_without_path",
                places.stream().filter(place -> place.element() instanceof Building && place.door().isEmpty()).count(),
                "version", Extensions.version(), "seed", scenario.seed(), "hour", scenario.hour(), "step",
                Simulation.STEP);
    }

    private static Map<String, Object> mode(TripFigures census, int trips, String routing) {
        return Json.object("trips", trips, "routing", routing, "departed", census.departed(), "arrived",
                census.arrived(), "underway", census.underway(), "stuck", census.stuck(),
                "updates", census.updates(), "mean_seconds", Json.rounded(census.seconds(), 2), "mean_metres",
                Json.rounded(census.metres(), 1));
    }

    /** Runs a simulation to a time, and writes where everyone is at an interval. */
    public static void trace(Simulation simulation, double seconds, double interval, ExportFolder folder,
            Progress progress) {
        Projection projection = Georeferencing.of(simulation.town().city());
        folder.write("trajectories.csv", out -> {
            out.write("time,id,purpose,lon,lat,x,y,z,heading,speed\n".getBytes(StandardCharsets.UTF_8));
            for (double time = interval; time <= seconds; time += interval) {
                simulation.runUntil(time, (stage, fraction) -> progress.report(stage, simulation.time() / seconds));
                for (Pose pose : simulation.poses(0)) {
                    Frame at = pose.frame();
                    Point place = projection.toLonLat(at.x(), at.y());
                    out.write(Csv.line(List.of(simulation.time(), pose.trip().name(), pose.trip().purpose().getName(),
                            Json.rounded(place.x(), 8), Json.rounded(place.y(), 8),
                            Json.rounded(at.x(), 2), Json.rounded(at.y(), 2), Json.rounded(pose.z(), 2),
                            Json.rounded((450 - Math.toDegrees(StrictMath.atan2(at.sin(), at.cos()))) % 360, 1),
                            Json.rounded(pose.speed(), 2))).getBytes(StandardCharsets.UTF_8));
                }
            }
        });
    }
}
