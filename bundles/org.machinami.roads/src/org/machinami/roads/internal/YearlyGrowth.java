package org.machinami.roads.internal;

import java.util.List;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;
import org.machinami.core.Vocabulary;
import org.machinami.lsystem.Automaton;
import org.machinami.lsystem.Seeds;

/** Grows a city year by year: one rewrite of the roads, then one step of the automaton over the blocks. */
public final class YearlyGrowth implements Generator {
    private static final Parameter<Automaton> BLOCKS = Parameter.automaton("blocks",
            "The automaton that changes the blocks.");
    private static final Parameter<Integer> YEARS = Parameter.integer("years", 120, 0, 10_000,
            "How many years the city grows.");

    @Override
    public List<Parameter<?>> parameters() {
        return Growth.withLimits(List.of(Growth.RULES, BLOCKS, YEARS));
    }

    @Override
    public Vocabulary vocabulary() {
        return RoadWords.VOCABULARY;
    }

    @Override
    public void generate(GenerationContext context) {
        Growth growth = new Growth(context);
        Network network = growth.surveyor().network();
        Blocks blocks = new Blocks(network);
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
            growing = growth.step();
            change.endYear();
        }
        context.city().setLastYear(years);
        growth.finish(growing).writeBlocks(blocks.faces(), blocks.cells());
    }
}
