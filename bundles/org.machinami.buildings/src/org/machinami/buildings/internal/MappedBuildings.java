package org.machinami.buildings.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.machinami.core.GenerationContext;
import org.machinami.core.Georeferencing;
import org.machinami.core.Parameter;
import org.machinami.core.io.BuildingOutlines;
import org.machinami.geodata.Cause;
import org.machinami.geodata.Omissions;
import org.machinami.geodata.Tags;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Outlines;
import org.machinami.geometry.plane.Region;
import org.machinami.land.Zoning;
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
    /** Metres within which a street may be a building's front. */
    private static final double STREET_REACH = 30;
    private final GenerationContext context;
    private final City city;
    private final Streets streets;
    private final LandRegister register;
    private final STRtree index = new STRtree();
    private final TakenGround taken = new TakenGround();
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
        History.standing(city.getBlocks(), 0).stream().map(BlockLots::new)
                .forEach(estate -> blocks.insert(box(estate.bounds()), estate));
        Projection projection = Georeferencing.of(city);
        Ground ground = new Ground(city.getTerrain());
        Zoning zoning = Zoning.of(city);
        Omissions omissions = new Omissions(file);
        List<BuildingOutlines.Footprint> footprints = context.read(file, BuildingOutlines.class).footprints();
        for (BuildingOutlines.Footprint footprint : footprints) {
            context.progress(0);
            List<Point> ring = footprint.ring().stream().map(point -> projection.fromLonLat(point.x(), point.y()))
                    .toList();
            Optional<Cause> obstacle = obstacle(ring, footprint.tags(), ground, zoning)
                    .or(() -> raise(architect, ring, footprint.tags(), blocks, omissions));
            obstacle.ifPresent(cause -> omissions.add(Omissions.Features.BUILDINGS, cause));
        }
        omissions.list().forEach(context::leaveOut);
        if (!plots.isEmpty()) {
            Tags.credit(city, footprints.stream().map(BuildingOutlines.Footprint::tags));
        }
    }

    private static Optional<Cause> obstacle(List<Point> ring, Map<String, String> tags, Ground ground, Zoning zoning) {
        if (!ring.stream().allMatch(point -> ground.contains(point.x(), point.y()))) {
            return Optional.of(Cause.OFF_TERRAIN);
        }
        if (!ring.stream().allMatch(point -> zoning.allows(point, point))) {
            return Optional.of(Cause.OUTSIDE_ZONES);
        }
        if (isUnderground(tags)) {
            return Optional.of(Cause.UNDERGROUND);
        }
        boolean isCanopy = tags.getOrDefault("building", "").matches("roof|canopy|carport");
        return isCanopy ? Optional.of(Cause.CANOPY) : Optional.empty();
    }

    /** A layer below 0 alone says only that something passes above. */
    private static boolean isUnderground(Map<String, String> tags) {
        boolean hasNoFloorAbove = Tags.number(tags.getOrDefault("building:levels", "")).orElse(1) == 0;
        boolean isBelow = Tags.number(tags.getOrDefault("layer", "")).orElse(0) < 0
                || Tags.affirms(tags, "building:levels:underground");
        return Stream.of("location", "parking", "building").anyMatch(key -> "underground".equals(tags.get(key)))
                || hasNoFloorAbove && isBelow;
    }

    /** Builds on a footprint, less what roads cover, or tells why it cannot. */
    private Optional<Cause> raise(Architect architect, List<Point> ring, Map<String, String> tags, STRtree blocks,
            Omissions omissions) {
        Optional<Outline> whole = outline(ring);
        if (whole.isEmpty()) {
            return Optional.of(Cause.BAD_OUTLINE);
        }
        if (taken.overlaps(whole.get())) {
            return Optional.of(Cause.OVERLAP);
        }
        double[] bounds = whole.get().bounds();
        List<Streets.Street> near = streets.near(new double[] {bounds[0] - STREET_REACH, bounds[1] - STREET_REACH,
            bounds[2] + STREET_REACH, bounds[3] + STREET_REACH}, 0).stream().filter(Streets.Street::onGround).toList();
        List<Outline> roads = near.stream().filter(street -> street.cuts(whole.get())).map(Streets.Street::strip)
                .toList();
        Optional<Outline> land = Outlines.difference(whole.get(), roads).stream()
                .max(Comparator.comparingDouble(Outline::area));
        if (land.isPresent() && !register.isDry(land.get())) {
            return Optional.of(Cause.IN_WATER);
        }
        boolean isBuilt = land.isPresent() && build(architect,
                new Plot(lot(land.get(), near), Seeds.split(context.seed(), -3 - plots.size())), tags, blocks,
                omissions);
        if (isBuilt) {
            return Optional.empty();
        }
        return Optional.of(roads.isEmpty() ? Cause.TOO_SMALL : Cause.ON_ROAD);
    }

    static Envelope box(double[] bounds) {
        return new Envelope(bounds[0], bounds[2], bounds[1], bounds[3]);
    }

    private static Optional<Outline> outline(List<Point> ring) {
        try {
            return Region.of(List.of(ring)).rings().stream().findFirst()
                    .map(closed -> Outline.of(closed.stream().skip(1)
                    .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y())).toArray()))
                    .filter(outline -> outline.rings()[0].length > 0);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Its front is the side that is long and near to a street. */
    private static Parcel lot(Outline land, List<Streets.Street> near) {
        double[][] fronts = Arrays.stream(land.rings()).map(each -> new double[each.length / 2])
                .toArray(double[][]::new);
        ToDoubleFunction<Segment> merit = side -> side.length()
                / (10 + near.stream().mapToDouble(street -> street.line().distance(side.at(0.5))).min().orElse(0));
        int front = IntStream.range(0, fronts[0].length).boxed()
                .max(Comparator.comparingDouble(i -> merit.applyAsDouble(Outline.side(land.rings()[0], i)))).orElse(0);
        fronts[0][front] = near.stream()
                .min(Comparator.comparingDouble(street -> street.line().distance(land.centroid())))
                .map(Streets.Street::width).orElse(4.0);
        return new Parcel(land, fronts);
    }

    private boolean build(Architect architect, Plot plot, Map<String, String> tags, STRtree blocks,
            Omissions omissions) {
        Point place = plot.centroid();
        List<BlockLots> holders = new ArrayList<>();
        blocks.query(new Envelope(place.x(), place.x(), place.y(), place.y()), hit -> {
            if (hit instanceof BlockLots estate && estate.outline().contains(place.x(), place.y())) {
                holders.add(estate);
            }
        });
        Block block = holders.isEmpty() ? null : holders.get(0).block();
        Optional<BlockPlan> plan = block == null ? Optional.empty() : block.getPlans().stream().findFirst();
        MappedHeight height = MappedHeight.of(tags, omissions);
        architect.sensors().site().moveTo(block, plot.area(), place, 0);
        Programme programme = new Programme(plan.map(BlockPlan::getUse).orElse(Use.LIVING), plot.area(),
                height.orGuess(plot.area()), 0, 1);
        String type = Tags.first(tags, "machinami:type", "building", "type").map(Map.Entry::getValue).orElse("");
        Optional<Building> building = architect.adopt(plot.parcel(), programme, type, height, plot.seed());
        building.ifPresent(built -> {
            plot.build(city, block, built, null, 0);
            plots.add(plot);
            taken.add(plot.parcel().outline());
            index.insert(box(plot.parcel().outline().bounds()), plot);
            holders.forEach(estate -> builtUp.add(estate.block()));
        });
        return building.isPresent();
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
