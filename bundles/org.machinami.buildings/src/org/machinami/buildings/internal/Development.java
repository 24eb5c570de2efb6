package org.machinami.buildings.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.machinami.core.Buildings;
import org.machinami.core.GenerationContext;
import org.machinami.core.Table;
import org.machinami.core.Workers;
import org.machinami.geometry.Point;
import org.machinami.lsystem.Seeds;
import org.machinami.model.Blocks;
import org.machinami.model.Gene;
import org.machinami.model.city.Block;
import org.machinami.model.city.BlockPlan;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.LotKind;

/** Plays a city's years again, and in each cuts lots, builds and rebuilds as the blocks' plans and states ask. */
final class Development {
    /** Square metres. Leftover land beyond this is country, and no lot. */
    private static final double MAX_OPEN_LOT = 120_000;
    /** A building that is outgrown is replaced by one at least this many times as tall, if its type can be. */
    private static final double TALLER = 1.2;

    private final GenerationContext context;
    private final City city;
    private final Streets streets;
    private final LandRegister register;
    private final Architect architect;
    private final LotSensors sensors;
    private final MappedBuildings mapped;
    private final Table.Bound table;
    private final DoubleSupplier renewal;
    private final Map<Block, BlockLots> estates = new LinkedHashMap<>();

    private int year;

    Development(GenerationContext context) {
        this.context = context;
        city = context.city();
        streets = new Streets(city);
        register = new LandRegister(city, streets);
        architect = new Architect(context, point -> streets.heightBeside(point, year));
        sensors = architect.sensors();
        mapped = new MappedBuildings(context, streets, register);
        table = architect.table();
        renewal = table.setting("renewal", 0);
    }

    void run() {
        Map<Integer, List<Block>> formed = city.getBlocks().stream().collect(Collectors.groupingBy(Block::getYear));
        Map<Integer, List<Block>> ended = city.getBlocks().stream().collect(Collectors.groupingBy(Block::getRemoved));
        mapped.raise(architect);
        for (year = 0; year <= city.getLastYear(); year++) {
            mapped.makeWay(year);
            succeed(formed.getOrDefault(year, List.of()), ended.getOrDefault(year, List.of()));
            for (BlockLots estate : estates.values()) {
                context.progress(year / (city.getLastYear() + 1.0));
                if (!estate.plots().isEmpty()) {
                    List<Streets.Street> laid = streets.newNear(estate.bounds(), year);
                    if (!laid.isEmpty()) {
                        estate.clear(plot -> laid.stream().anyMatch(street -> street.cuts(plot.parcel().outline())),
                                year);
                    }
                }
            }
            List<BlockLots> planned = estates.values().stream()
                    .filter(estate -> !mapped.covers(estate.block()) && Blocks.plan(estate.block(), year).isPresent())
                    .toList();
            // Finding the free land is most of the work, and no block's depends on another's.
            Workers.<Optional<List<Parcel>>>feed(planned.size(), context.threads(),
                    () -> i -> Optional.of(planned.get(i)).filter(BlockLots::hasUncutLand).map(this::freeLand),
                    (land, i) -> {
                        context.progress(year / (city.getLastYear() + 1.0));
                        develop(planned.get(i), land);
                    });
        }
    }

    private List<Parcel> freeLand(BlockLots estate) {
        return register.land(estate.outline(), year,
                Stream.concat(estate.plots().stream().map(plot -> plot.parcel().outline()),
                        mapped.near(estate.bounds()).stream()).toList());
    }

    private void succeed(List<Block> formed, List<Block> ended) {
        for (Block block : formed) {
            BlockLots estate = new BlockLots(block);
            BlockLots parent = estates.get(block.getParent());
            if (parent != null) {
                estate.inherit(parent);
            }
            estates.put(block, estate);
        }
        // Not only parents: an edit that removes a road ends the blocks on both its sides.
        for (Block block : ended) {
            BlockLots gone = estates.remove(block);
            if (gone != null) {
                gone.clear(plot -> true, year);
            }
        }
    }

    /** @param surveyed its free land, if it had any at the start of the year */
    private void develop(BlockLots estate, Optional<List<Parcel>> surveyed) {
        BlockPlan plan = Blocks.plan(estate.block(), year).orElseThrow();
        long seed = Seeds.split(Seeds.split(context.seed(), estate.block().getId().hashCode()), year);
        Programme usual = Programme.of(plan);
        sense(estate, estate.centroid(), usual, estate.area(), 0, seed);
        if (!estate.hasUncutLand()) {
            sensors.setPast(year - estate.cutYear(), ratio(Gene.FOOTPRINT, plan, estate.cutUnder()),
                    plan.getUse() != estate.cutUnder().getUse());
            if (Seeds.uniform(seed) < table.setting("clearance", 0).getAsDouble()) {
                estate.clear(plot -> true, year);
            }
        }
        double occupancy = table.setting("occupancy", 1).getAsDouble();
        double construction = table.setting("construction", 1).getAsDouble();
        if (estate.hasUncutLand()) {
            cut(estate, surveyed.orElseGet(() -> freeLand(estate)), plan, seed);
        }
        int built = 0;
        int free = 0;
        for (Plot plot : estate.plots()) {
            built += plot.building() != null ? 1 : 0;
            free += plot.isFree() ? 1 : 0;
        }
        long wanted = Math.round(occupancy * (built + free)) - built;
        for (Plot plot : estate.plots()) {
            Building standing = plot.building();
            if (standing != null) {
                renew(estate, plot, standing, plan, usual);
            } else if (plot.isFree() && wanted-- > 0 && Seeds.uniform(Seeds.split(plot.seed(), year)) < construction
                    && !build(estate, plot, plan, 0)) {
                plot.register(city, estate.block(), LotKind.YARD, year);
            }
        }
    }

    private static double ratio(Gene gene, BlockPlan now, BlockPlan then) {
        return gene.of(then) > 0 ? gene.of(now) / gene.of(then) : 1;
    }

    private void sense(BlockLots estate, Point place, Programme programme, double area, double street, long seed) {
        sensors.site().moveTo(estate.block(), estate.area(), place, year);
        sensors.setLot(programme, area, street);
        table.moveTo(seed);
    }

    private void cut(BlockLots estate, List<Parcel> land, BlockPlan plan, long seed) {
        estate.markCut(plan, year, estate.plots().isEmpty());
        Subdivision subdivision = new Subdivision(land,
                Math.max(10, Gene.FOOTPRINT.of(plan) / Math.max(0.01, Gene.COVERAGE.of(plan))),
                Gene.FOOTPRINT_SPREAD.of(plan), seed);
        List<Plot> fresh = new ArrayList<>();
        for (Parcel parcel : subdivision.lots()) {
            if (register.isUsable(parcel.outline())) {
                fresh.add(new Plot(parcel, Seeds.split(seed, fresh.size())));
            }
        }
        // The order in which they are built on: wider streets first, and otherwise scattered.
        fresh.sort(Comparator.comparingDouble(plot -> Seeds.uniform(plot.seed()) / plot.street()));
        estate.plots().addAll(fresh);
        for (Parcel parcel : subdivision.leftovers()) {
            if (parcel.area() <= MAX_OPEN_LOT && register.isUsable(parcel.outline())) {
                Plot plot = new Plot(parcel, Seeds.split(seed, -2 - estate.plots().size()));
                sense(estate, plot.centroid(), Programme.of(plan), plot.area(), 0, plot.seed());
                LotKind kind = LotKind.YARD;
                if (table.setting("field", 0).getAsDouble() != 0) {
                    kind = LotKind.FIELD;
                } else if (table.setting("park", 0).getAsDouble() != 0) {
                    kind = LotKind.PARK;
                }
                plot.register(city, estate.block(), kind, year);
                estate.plots().add(plot);
            }
        }
    }

    private void renew(BlockLots estate, Plot plot, Building standing, BlockPlan plan, Programme usual) {
        long seed = Seeds.split(plot.seed(), year);
        double outgrown = ratio(Gene.HEIGHT, plan, plot.builtUnder());
        sense(estate, plot.centroid(), usual, plot.area(), plot.street(), seed);
        sensors.setPast(year - standing.getYear(), outgrown, plan.getUse() != plot.builtUnder().getUse());
        if (Seeds.uniform(seed) < renewal.getAsDouble()) {
            build(estate, plot, plan, outgrown > 1 ? TALLER * Buildings.floors(standing) * standing.getFloorHeight()
                    : 0);
        }
    }

    private boolean build(BlockLots estate, Plot plot, BlockPlan plan, double leastHeight) {
        SplittableRandom random = new SplittableRandom(Seeds.split(plot.seed(), -2 - year));
        sensors.site().moveTo(estate.block(), estate.area(), plot.centroid(), year);
        Optional<Building> design = architect.design(plot.parcel(),
                Programme.draw(plan, plot.area(), random).atLeast(leastHeight), random.nextLong());
        design.ifPresent(building -> plot.build(city, estate.block(), building, plan, year));
        return design.isPresent();
    }
}
