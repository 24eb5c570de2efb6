package org.machinami.districts.internal;

import java.util.List;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;
import org.machinami.core.Vocabulary;
import org.machinami.model.city.Use;

/** The default strategy: uses in a stated mix, and then genes by local search. */
public final class LocalDistricts implements Generator {
    private static final Parameter<Integer> EVERY = Planning.interval(5);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DistrictWords.OBJECTIVE, EVERY);
    }

    @Override
    public Vocabulary vocabulary() {
        return DistrictTable.VOCABULARY;
    }

    @Override
    public void generate(GenerationContext context) {
        Planning.run(context, context.get(EVERY), (brief, survey, objective, progress) -> {
            Use[] uses = brief.uses(survey);
            return new LocalSearch(objective, uses, brief.targets(survey, uses), brief.pulls()).run();
        });
    }
}
