package org.machinami.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.machinami.core.Progress;
import org.machinami.model.city.City;
import org.machinami.model.city.Origin;
import org.machinami.registry.CityPart;

/** Finds what a step changes though its stage does not say that it writes it. */
public final class Trespasses {
    private Trespasses() {
    }

    /** The name of the first such attachment or part. */
    public static Optional<String> first(Plan plan, Plan.Step step, long seed) {
        City city = Run.emptyCity(plan, seed);
        StageRunner runner = new StageRunner(plan, city, 1, Progress.NONE, false);
        plan.steps().subList(0, plan.steps().indexOf(step)).forEach(runner::perform);
        City before = EcoreUtil.copy(city);
        runner.perform(step);
        Frozen thawing = new Frozen();
        List<Object> origins = city.getOrigins().stream().skip(before.getOrigins().size()).map(Frozen::object).toList();
        origins.forEach(origin -> before.getOrigins().add((Origin) thawing.thaw(origin)));
        Map<String, Snapshot> parts = Arrays.stream(CityPart.values())
                .collect(Collectors.toMap(CityPart::id, part -> new Snapshot(before, part.id())));
        Reach.of(plan, step, parts).writes().forEach(part -> new Snapshot(city, part).restore(before, thawing));
        thawing.resolve(before);
        // What still differs, after all that was declared has been carried over, was not declared.
        return Stream.concat(Snapshot.attachmentNames(city).stream(),
                Arrays.stream(CityPart.values()).map(CityPart::id))
                .filter(part -> !new Snapshot(city, part).isLike(new Snapshot(before, part))).findFirst();
    }
}
