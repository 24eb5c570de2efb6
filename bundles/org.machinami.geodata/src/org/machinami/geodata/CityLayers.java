package org.machinami.geodata;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

import org.machinami.core.Buildings;
import org.machinami.core.io.ExportFolder;
import org.machinami.land.BlockFinder;
import org.machinami.model.BlockState;
import org.machinami.model.Blocks;
import org.machinami.model.Gene;
import org.machinami.model.History;
import org.machinami.model.Neighbourhood;
import org.machinami.model.Road;
import org.machinami.model.city.Block;
import org.machinami.model.city.BlockPlan;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;

/** The roads, blocks, lots and buildings of a city as features, which every format with layers shares. */
public final class CityLayers {
    private CityLayers() {
    }

    /** Writes a file of GeoJSON for each layer that has features. */
    public static void write(City city, ExportFolder folder) {
        int year = city.getLastYear();
        Neighbourhood neighbourhood = new Neighbourhood(city, year);
        BlockFinder blocks = new BlockFinder(city);
        GeoFeature.collection(city, folder, "roads", Road.of(city), CityLayers::road);
        GeoFeature.collection(city, folder, "blocks", History.standing(city.getBlocks(), year),
                (feature, block) -> block(feature, block, year, neighbourhood.of(block)));
        GeoFeature.collection(city, folder, "lots", History.standing(city.getLots(), year),
                (feature, lot) -> feature.of(lot).id("block", blocks.of(lot)).text("kind", lot.getKind().getLiteral())
                        .number("year", lot.getYear(), 0).attachments(lot).polygon(lot.getOutline()));
        GeoFeature.collection(city, folder, "buildings", History.standing(city.getBuildings(), year),
                (feature, building) -> feature.of(building).id("block", blocks.of(building.getLot()))
                        .id("lot", building.getLot()).text("type", building.getType())
                        .number("floors", Buildings.floors(building), 0).number("height", Buildings.height(building), 2)
                        .number("level", building.getLevel(), 2).number("year", building.getYear(), 0)
                        .attachments(building).polygon(Buildings.footprint(building).rings()));
    }

    private static void road(GeoFeature feature, Road road) throws IOException {
        Link link = road.first();
        feature.of(link).text("class", link.getRoadClass().getLiteral())
                .text("structure", link.getStructure().getLiteral()).number("width", link.getWidth(), 2).origin(link)
                .attachments(link).line(road.nodes());
    }

    private static void block(GeoFeature feature, Block block, int year, List<Block> neighbours) throws IOException {
        feature.of(block).origin(block);
        for (BlockState state : BlockState.values()) {
            feature.number(state.label(), state.of(block, year), 3);
        }
        Optional<BlockPlan> plan = Blocks.plan(block, year);
        if (plan.isPresent()) {
            feature.text("use", plan.get().getUse().getLiteral());
            for (Gene gene : Gene.values()) {
                feature.number(gene.label(), gene.of(plan.get()), 3);
            }
        }
        feature.id("parent", block.getParent()).ids("neighbours", neighbours).attachments(block);
        feature.polygon(block.getRings().stream()
                .map(ring -> ring.getNodes().stream().flatMapToDouble(node -> DoubleStream.of(node.getX(), node.getY()))
                        .toArray()).toArray(double[][]::new));
    }
}
