package org.machinami.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Progress;
import org.machinami.core.Stage;
import org.machinami.model.city.City;
import org.machinami.model.city.Origin;
import org.machinami.registry.DeclaredStage;

/**
 * What each stage of the last run wrote, so that the next run performs only the stages whose inputs have changed. For
 * one run at a time.
 *
 * <p>A stage's inputs are its arguments and the parts of the city that it reads. A part is known by its snapshot, and a
 * stage that runs again and writes the same part keeps the old snapshot; so a change stops spreading where it makes no
 * difference. Each run gets a city of its own, which is put together from the snapshots of the stages that it skips.
 */
public final class Checkpoints {
    private final Function<List<Object>, String> fingerprint;
    private final Map<DeclaredStage, Checkpoint> saved = new HashMap<>();
    private List<Checkpoint> lastSteps = List.of();
    private @Nullable City lastCity;

    /** Snapshots are compared by identity. */
    private record Key(String arguments, Map<String, Snapshot> read, List<String> writes) {
    }

    /** @param origins those that the stage added, frozen */
    private record Checkpoint(Key key, Map<String, Snapshot> written, List<Object> origins, StageResult result) {
    }

    /** @param fingerprint equal for two lists of a plan's parts only if they give the same city */
    public Checkpoints(Function<List<Object>, String> fingerprint) {
        this.fingerprint = fingerprint;
    }

    /** Also traces the rules. The city must not be changed afterwards: a later run may return it again. */
    public Run generate(Plan plan, long seed, int threads, Progress progress) {
        City city = Run.emptyCity(plan, seed);
        StageRunner runner = new StageRunner(plan, city, threads, progress, true);
        Map<String, Snapshot> parts = new HashMap<>();
        List<Checkpoint> steps = new ArrayList<>();
        int restored = 0;
        for (Plan.Step step : plan.steps()) {
            Key key = key(plan, step, seed, parts);
            Checkpoint checkpoint = saved.get(step.stage());
            if (checkpoint == null || !checkpoint.key().equals(key)) {
                restore(city, steps.subList(restored, steps.size()));
                checkpoint = perform(runner, step, key);
                saved.put(step.stage(), checkpoint);
                restored = steps.size() + 1;
            }
            steps.add(checkpoint);
            parts.putAll(checkpoint.written());
        }
        City before = lastCity;
        if (before != null && steps.equals(lastSteps)) {
            city = before;
        } else {
            restore(city, steps.subList(restored, steps.size()));
        }
        saved.values().retainAll(steps);
        lastSteps = steps;
        lastCity = city;
        return new Run(plan, city, steps.stream().map(Checkpoint::result).toList());
    }

    private Key key(Plan plan, Plan.Step step, long seed, Map<String, Snapshot> parts) {
        List<Object> arguments = new ArrayList<>(List.of(plan.name(), plan.source().toString(), seed,
                step.generator().id(), step.arguments(), plan.pinsAfter(step.stage())));
        if (!step.stage().is(Stage.TERRAIN)) {
            arguments.add(plan.firstStates());
        } else {
            Collections.addAll(arguments, plan.centres(), plan.zones(), plan.layers(),
                    plan.mappedRoads().stream().toList());
        }
        Reach reach = Reach.of(plan, step, parts);
        Map<String, Snapshot> read = new HashMap<>(parts);
        read.keySet().retainAll(reach.reads());
        return new Key(fingerprint.apply(arguments), read, reach.writes());
    }

    private Checkpoint perform(StageRunner runner, Plan.Step step, Key key) {
        City city = runner.city();
        int knownOrigins = city.getOrigins().size();
        StageResult result = runner.perform(step);
        Checkpoint earlier = saved.get(step.stage());
        Map<String, Snapshot> written = new LinkedHashMap<>();
        for (String part : key.writes()) {
            Snapshot fresh = new Snapshot(city, part);
            Snapshot old = earlier == null ? null : earlier.written().get(part);
            written.put(part, old != null && old.isLike(fresh) ? old : fresh);
        }
        List<Object> origins = city.getOrigins().stream().skip(knownOrigins).map(Frozen::object).toList();
        return new Checkpoint(key, written, origins, result);
    }

    private static void restore(City city, List<Checkpoint> skipped) {
        for (Checkpoint checkpoint : skipped) {
            Frozen thawing = new Frozen();
            checkpoint.origins().forEach(origin -> city.getOrigins().add((Origin) thawing.thaw(origin)));
            checkpoint.written().values().forEach(snapshot -> snapshot.restore(city, thawing));
            thawing.resolve(city);
        }
    }
}
