package org.machinami.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

import org.machinami.core.Progress;
import org.machinami.core.Stage;

/**
 * The state of the last run after each stage, so that the next can start where it first differs. For one run at a time.
 */
public final class Checkpoints {
    private final List<Checkpoint> saved = new ArrayList<>();
    private final Function<List<Object>, String> fingerprint;

    private record Checkpoint(String key, Run state) {
    }

    /** @param fingerprint equal for two lists of a plan's parts only if they give the same city */
    public Checkpoints(Function<List<Object>, String> fingerprint) {
        this.fingerprint = fingerprint;
    }

    /** Also traces the rules. The city must not be changed afterwards: a later run may return it again. */
    public Run generate(Plan plan, long seed, int threads, Progress progress) {
        List<String> keys = plan.steps().stream().map(step -> key(plan, step, seed)).toList();
        int same = 0;
        while (same < Math.min(keys.size(), saved.size()) && saved.get(same).key().equals(keys.get(same))) {
            same++;
        }
        saved.subList(same, saved.size()).clear();
        Run run = same == 0 ? Run.traced(plan, seed, progress) : saved.get(same - 1).state()
                .resumed(plan, progress, same < keys.size());
        for (int i = same; i < keys.size(); i++) {
            run.perform(plan.steps().get(i), threads);
            saved.add(new Checkpoint(keys.get(i), run.resumed(plan, Progress.NONE, i + 1 < keys.size())));
        }
        return run.validated();
    }

    private String key(Plan plan, Plan.Step step, long seed) {
        List<Object> parts = new ArrayList<>(List.of(step.stage(), step.generator().id(), step.arguments(),
                plan.pinsAfter(step.stage())));
        if (step.stage() == Stage.TERRAIN) {
            Collections.addAll(parts, plan.name(), plan.source().toString(), seed, plan.centres(), plan.zones(),
                    plan.layers(), plan.mappedRoads().stream().toList());
        }
        return fingerprint.apply(parts);
    }
}
