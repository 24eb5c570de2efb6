package org.machinami.buildings.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.machinami.core.GenerationContext;
import org.machinami.core.Georeferencing;
import org.machinami.core.Location;
import org.machinami.core.Parameter;
import org.machinami.core.io.BuildingOutlines;
import org.machinami.core.land.Zoning;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Outlines;
import org.machinami.geometry.plane.Region;
import org.machinami.lsystem.Seeds;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.Block;
import org.machinami.model.city.BlockPlan;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Use;

/** The buildings of a map. Each stands from the first year until a new road runs through it, and is never rebuilt. */
final class MappedBuildings {
    static final Parameter<Path> FROM = Parameter.optionalFile("from",
            "Buildings to start from: OpenStreetMap or GeoJSON.");
    private static final double STOREY = 3.2;
    private final GenerationContext context;
    private final City city;
    private final Streets streets;
    private final LandRegister register;
    private final STRtree index = new STRtree();
    private final List<Plot> plots = new ArrayList<>();
    private final Set<Block> builtUp = new HashSet<>();

    MappedBuildings(GenerationContext context, Streets streets, LandRegister register) {
        this.context = context;
        city = context.city();
        this.streets = streets;
        this.register = register;
    }

    void raise(Architect architect) {
        Path file = context.get(FROM);
        if (file.equals(Parameter.NO_FILE)) {
            return;
        }
        STRtree blocks = new STRtree();
        History.standing(city.getBlocks(), 0).stream().map(Estate::new)
                .forEach(estate -> blocks.insert(box(estate.bounds()), estate));
        Projection projection = Georeferencing.of(city);
        Ground ground = new Ground(city.getTerrain());
        Zoning zoning = Zoning.of(city);
        int within = 0;
        for (BuildingOutlines.Footprint footprint : context.read(file, BuildingOutlines.class).footprints()) {
            context.progress(0);
            List<Point> ring = footprint.ring().stream().map(point -> projection.fromLonLat(point.x(), point.y()))
                    .toList();
            if (ring.stream().allMatch(point -> ground.contains(point.x(), point.y()) && zoning.allows(point, point))) {
                within++;
                lot(ring).ifPresent(lot -> raise(architect,
                        new Plot(lot, Seeds.split(context.seed(), -3 - plots.size())), footprint.tags(), blocks));
            }
        }
        if (plots.size() < within || within == 0) {
            context.warn("buildings-left-out", Location.of(file), within == 0
                    ? "none of its buildings lies within the city; use a terrain of the same place"
                    : (within - plots.size()) + " of its " + within
                            + " buildings within the city are left out, because they are under 2 m across, or stand "
                            + "in water or on a road");
        }
    }

    private static Envelope box(double[] bounds) {
        return new Envelope(bounds[0], bounds[2], bounds[1], bounds[3]);
    }

    /** The footprint without the roads. Its front is the side that is long and near to one. */
    private Optional<Parcel> lot(List<Point> ring) {
        Outline whole;
        try {
            whole = Outline.of(Region.of(List.of(ring)).rings().stream().findFirst().orElse(List.of()).stream().skip(1)
                    .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y())).toArray());
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
        if (whole.rings()[0].length == 0) {
            return Optional.empty();
        }
        double[] bounds = whole.bounds();
        List<Streets.Street> near = streets
                .near(new double[] {bounds[0] - 30, bounds[1] - 30, bounds[2] + 30, bounds[3] + 30}, 0).stream()
                .filter(Streets.Street::onGround).toList();
        return Outlines
                .difference(whole,
                        near.stream().filter(street -> street.cuts(whole)).map(Streets.Street::strip).toList())
                .stream().max(Comparator.comparingDouble(Outline::area)).filter(register::isDry).map(land -> {
                    double[][] fronts = Arrays.stream(land.rings()).map(each -> new double[each.length / 2])
                            .toArray(double[][]::new);
                    ToDoubleFunction<Segment> merit = side -> side.length() / (10 + near.stream()
                            .mapToDouble(street -> street.line().distance(side.at(0.5))).min().orElse(0));
                    fronts[0][IntStream.range(0, fronts[0].length).boxed()
                            .max(Comparator.comparingDouble(i -> merit.applyAsDouble(Outline.side(land.rings()[0], i))))
                            .orElse(0)] = near.stream()
                                    .min(Comparator.comparingDouble(street -> street.line().distance(land.centroid())))
                                    .map(Streets.Street::width).orElse(4.0);
                    return new Parcel(land, fronts);
                });
    }

    private void raise(Architect architect, Plot plot, Map<String, String> tags, STRtree blocks) {
        Point place = plot.centroid();
        List<Estate> holders = new ArrayList<>();
        blocks.query(new Envelope(place.x(), place.x(), place.y(), place.y()), hit -> {
            if (hit instanceof Estate estate && estate.outline().contains(place.x(), place.y())) {
                holders.add(estate);
            }
        });
        Block block = holders.isEmpty() ? null : holders.get(0).block();
        Optional<BlockPlan> plan = block == null ? Optional.empty() : block.getPlans().stream().findFirst();
        double floors = number(tags, "building:levels").orElse(number(tags, "floors").orElse(0));
        // With no word of its height, a building is the taller the more ground it covers.
        double height = number(tags, "height")
                .orElse(STOREY * (floors > 0 ? floors : Math.max(1, Math.min(8, Math.sqrt(plot.area()) / 5))));
        architect.sensors().site().moveTo(block, plot.area(), place, 0);
        architect.adopt(plot.parcel(),
                new Programme(plan.map(BlockPlan::getUse).orElse(Use.LIVING), plot.area(), height, 0, 1),
                tags.getOrDefault("machinami:type", tags.getOrDefault("building", tags.getOrDefault("type", ""))),
                (int) floors, plot.seed()).ifPresent(building -> {
                    plot.build(city, block, building, null, 0);
                    plots.add(plot);
                    index.insert(box(plot.parcel().outline().bounds()), plot);
                    holders.forEach(estate -> builtUp.add(estate.block()));
                });
    }

    private static OptionalDouble number(Map<String, String> tags, String key) {
        String text = tags.getOrDefault(key, "").replaceFirst(" ?m$", "");
        return text.matches("[1-9]\\d{0,2}(\\.\\d+)?") ? OptionalDouble.of(Double.parseDouble(text))
                : OptionalDouble.empty();
    }

    /** Whether the map shows what is in a block, which then gets nothing more until it is split. */
    boolean covers(Block block) {
        return builtUp.contains(block);
    }

    /** Pulls down those that the year's roads cut. */
    void makeWay(int year) {
        for (Plot plot : year == 0 ? List.<Plot>of() : plots) {
            Outline lot = plot.parcel().outline();
            if (stands(plot) && streets.newNear(lot.bounds(), year).stream().anyMatch(street -> street.cuts(lot))) {
                plot.end(year);
            }
        }
    }

    private boolean stands(Plot plot) {
        Building building = plot.building();
        return building != null && building.getRemoved() > city.getLastYear();
    }

    /** The land that they take near a box. */
    List<Outline> near(double[] bounds) {
        List<Outline> lots = new ArrayList<>();
        index.query(box(bounds), hit -> {
            if (hit instanceof Plot plot && stands(plot)) {
                lots.add(plot.parcel().outline());
            }
        });
        return lots;
    }
}
