package org.machinami.pipeline;

import java.util.Map;
import java.util.Optional;

import org.machinami.registry.DeclaredStage;

/**
 * What a stage leaves beside its part of the city.
 *
 * @param inputs the files that it read, and its warnings
 * @param figures its additions to the report
 * @param count how much the city has of what the stage writes
 */
record StageResult(DeclaredStage stage, Inputs inputs, Map<String, Object> figures, Optional<Trace> trace,
        long nanoseconds, int count) {
}
