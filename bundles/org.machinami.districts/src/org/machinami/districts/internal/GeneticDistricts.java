package org.machinami.districts.internal;

import java.util.List;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;
import org.machinami.core.Unit;
import org.machinami.lsystem.Seeds;

/** The reference strategy: the genetic algorithm as the paper prints it. */
public final class GeneticDistricts implements Generator {
    private static final Parameter<Integer> POPULATION = Parameter.integer("population", 500, 2, 10_000,
            "How many cities are bred at once.");
    private static final Parameter<Integer> GENERATIONS = Parameter.integer("generations", 300, 0, 1_000_000,
            "The most generations.");
    private static final Parameter<Double> MUTATION = Parameter.quantity("mutation", Unit.NONE, 0.001, 0, 0.5,
            "The probability that a child's gene is drawn anew.");
    private static final Parameter<Integer> EVERY = Planning.interval(0);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DistrictWords.OBJECTIVE, POPULATION, GENERATIONS, MUTATION, EVERY);
    }

    @Override
    public void generate(GenerationContext context) {
        Planning.run(context, context.get(EVERY), (brief, survey, objective, progress) -> new GeneticSearch(objective,
                context.get(MUTATION), Seeds.split(context.seed(), survey.year()))
                .run(context.get(POPULATION), context.get(GENERATIONS), progress));
    }
}
