package org.machinami.roads.internal;

import java.util.List;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;
import org.machinami.core.Vocabulary;
import org.machinami.lsystem.Grammar;

/** Grows roads from each centre by rewriting a grammar, until nothing can change or the steps run out. */
public final class RoadGrowth implements Generator {
    private static final Parameter<Grammar> RULES = Growth.RULES.sensing(
            "only yearly growth has blocks, so write 'roads growth(Growth, LandUse)' with your grammar's name",
            List.of(PlaceSensors.words(), LinkSensors.words())).reviewedBy(RoadReview::objectionWithoutYears);
    /** So many that the rules are meant to stop by themselves. */
    private static final int OPEN_ENDED = 100_000;
    private static final Parameter<Integer> STEPS = Parameter.integer("steps", OPEN_ENDED, 0, 1_000_000,
            "The most rewriting steps.");

    @Override
    public List<Parameter<?>> parameters() {
        return Growth.withLimits(List.of(RULES, STEPS));
    }

    @Override
    public Vocabulary vocabulary() {
        return RoadWords.VOCABULARY;
    }

    @Override
    public void generate(GenerationContext context) {
        Growth growth = new Growth(context);
        growth.start(null);
        int steps = context.get(STEPS);
        boolean growing = true;
        int step = 0;
        for (; step < steps && growing && !(steps == OPEN_ENDED && growth.idling().isStalled(steps - step)); step++) {
            // No one knows when a grammar will stop, so the bar only ever nears its end.
            context.progress(Math.max((double) step / steps, step / (step + 500.0)));
            growing = growth.step();
        }
        if (growing && steps == OPEN_ENDED && (step < steps || !growth.idling().restless().isEmpty())) {
            growth.idling().warn(step, context);
        }
        growth.finish(growing);
    }
}
