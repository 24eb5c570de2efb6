package org.machinami.districts.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;

import org.machinami.core.GenerationContext;
import org.machinami.core.Parameter;
import org.machinami.model.Blocks;
import org.machinami.model.city.Block;
import org.machinami.model.city.BlockPlan;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Use;

/** Plans the blocks of a grown city, every few years of its history, with one strategy. */
final class Planning {
    /** Finds the genes of one year's blocks. */
    interface Strategy {
        /** @param progress takes how far this search is, from 0 to 1 */
        SearchResult search(DistrictTable brief, StandingBlocks survey, Objective objective, DoubleConsumer progress);
    }

    private Planning() {
    }

    static Parameter<Integer> interval(int years) {
        return Parameter.integer("every", years, 0, 10_000,
                "The years between plans; 0 for one plan, of the last year's blocks.");
    }

    static void run(GenerationContext context, int every, Strategy strategy) {
        City city = context.city();
        DistrictTable brief = new DistrictTable(context);
        Map<Block, StandingBlocks.Measures> measures = new HashMap<>();
        int last = city.getLastYear();
        int plans = every == 0 ? 1 : last / every + 1;
        for (int i = 0; i < plans; i++) {
            int done = i;
            context.progress((double) done / plans);
            StandingBlocks survey = StandingBlocks.of(city, every == 0 ? last : i * every, measures);
            if (survey.size() > 0) {
                Objective objective = brief.objective(survey);
                SearchResult outcome = strategy.search(brief, survey, objective,
                        share -> context.progress((done + share) / plans));
                adopt(brief, survey, objective, outcome.genomes(), every == 0);
                if (i == plans - 1) {
                    context.report(DistrictFigures.of(brief, survey, objective, outcome));
                }
            }
        }
        if (city.getBlocks().isEmpty()) {
            context.warn("no-blocks", context.location(), "the city has no blocks to plan; grow its roads with "
                    + "'roads growth(...)', on ground where they can enclose some");
        }
    }

    /** @param backdated whether each plan holds from its block's first year */
    private static void adopt(DistrictTable brief, StandingBlocks survey, Objective objective, int[] genomes,
            boolean backdated) {
        for (int i = 0; i < genomes.length; i++) {
            Block block = survey.blocks().get(i);
            float[] genes = new float[Genome.GENES];
            double[] values = brief.values(survey, i, genomes[i]);
            for (int gene = 0; gene < genes.length; gene++) {
                genes[gene] = (float) (Math.rint(values[gene] * 1000) / 1000);
            }
            Use use = objective.limits().get(i).use(genomes[i]);
            if (Blocks.plan(block, survey.year())
                    .filter(plan -> plan.getUse() == use && Arrays.equals(plan.getGenes(), genes)).isEmpty()) {
                BlockPlan plan = CityFactory.eINSTANCE.createBlockPlan();
                plan.setYear(backdated ? block.getYear() : survey.year());
                plan.setUse(use);
                plan.setGenes(genes);
                block.getPlans().add(plan);
            }
        }
    }
}
