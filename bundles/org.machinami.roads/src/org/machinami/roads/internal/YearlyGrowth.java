package org.machinami.roads.internal;

import java.util.List;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;
import org.machinami.core.Vocabulary;
import org.machinami.lsystem.Automaton;
import org.machinami.lsystem.Grammar;
import org.machinami.lsystem.Seeds;

/** Grows a city year by year: one rewrite of the roads, then one step of the automaton over the blocks. */
public final class YearlyGrowth implements Generator {
    private static final Parameter<Grammar> RULES = Growth.RULES.sensing(
            "a grammar sees blocks through adjoining, beside or nearby, as in max(b.development for b in adjoining)",
            List.of(PlaceSensors.words(), LinkSensors.words(), LinkSensors.GROUPS, List.of(BlockSensors.NEARBY_WORD)))
            .reviewedBy(RoadReview::objection);
    private static final Parameter<Automaton> BLOCKS = Parameter
            .automaton("blocks", "The automaton that changes the blocks, such as LandUse of std.landuse.")
            .sensing("an automaton sees its block, its neighbours and its place, but no road",
                    List.of(PlaceSensors.words(), BlockSensors.words(), BlockSensors.GROUPS));
    private static final Parameter<Integer> YEARS = Parameter.integer("years", 120, 0, 10_000,
            "How many years the city grows.");

    private static final Parameter<Integer> WAIT = Parameter.integer("wait", 0, 0, 10_000,
            "In how many of the first years only the blocks change, and no road grows.");

    @Override
    public List<Parameter<?>> parameters() {
        return Growth.withLimits(List.of(RULES, BLOCKS, YEARS, WAIT));
    }

    @Override
    public Vocabulary vocabulary() {
        return RoadWords.VOCABULARY;
    }

    @Override
    public void generate(GenerationContext context) {
        Growth growth = new Growth(context);
        GrowingNetwork network = growth.surveyor().network();
        Cells blocks = new Cells(network);
        // The centres take the seed's parts from 0 up.
        BlockChange change = new BlockChange(context.city(), growth.surveyor(), blocks, context.get(BLOCKS),
                Seeds.split(context.seed(), -2));
        growth.start(blocks);
        change.endYear();
        int years = context.get(YEARS);
        boolean growing = true;
        while (network.year() < years) {
            context.progress((double) network.year() / years);
            network.beginYear();
            growing = network.year() <= context.get(WAIT) || growth.step();
            change.endYear();
        }
        context.city().setLastYear(years);
        growth.finish(growing).writeBlocks(blocks.faces(), blocks.cells());
    }
}
