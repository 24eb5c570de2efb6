package org.machinami.buildings.internal;

import java.util.List;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;
import org.machinami.core.Vocabulary;
import org.machinami.model.city.City;

/** Cuts the planned blocks into lots and builds on them, year by year. */
public final class LotBuildings implements Generator {
    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BuildingWords.TYPES, MappedBuildings.FROM);
    }

    @Override
    public Vocabulary vocabulary() {
        return LotSensors.VOCABULARY;
    }

    @Override
    public void generate(GenerationContext context) {
        new Development(context).run();
        City city = context.city();
        if (city.getBlocks().stream().allMatch(block -> block.getPlans().isEmpty())) {
            context.warn("no-plans", context.location(), "no block has a plan, so nothing is built; the city needs "
                    + "'roads growth(...)' and a line such as 'districts Mixed', from std.districts");
        } else if (city.getBuildings().isEmpty() && !city.getLots().isEmpty()) {
            context.warn("no-buildings", context.location(), "no type fits on any lot; see to their 'where' and "
                    + "'side', and to the footprints of the districts");
        }
    }
}
