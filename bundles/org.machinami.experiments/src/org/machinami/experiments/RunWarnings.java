package org.machinami.experiments;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.machinami.core.Diagnostic;
import org.machinami.pipeline.Run;

/** The warnings of many runs. Those of one kind and place are mostly alike, so the first run's stands for them. */
final class RunWarnings {
    private final Map<List<Object>, Diagnostic> first = new LinkedHashMap<>();

    synchronized Run noting(Run run) {
        addAll(run.warnings());
        return run;
    }

    synchronized void addAll(List<Diagnostic> warnings) {
        // One run may warn several times of one file, as it does of each cause of an omission.
        Map<List<Object>, Integer> seen = new HashMap<>();
        for (Diagnostic warning : warnings) {
            List<Object> kind = List.of(warning.code(), warning.location());
            first.putIfAbsent(List.of(kind, seen.merge(kind, 1, Integer::sum)), warning);
        }
    }

    synchronized List<Diagnostic> list() {
        return List.copyOf(first.values());
    }
}
