package org.machinami.pipeline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

import org.machinami.model.Attachments;
import org.machinami.registry.CityPart;
import org.machinami.registry.DeclaredStage;

/**
 * The parts of a city that one step of a plan may read and write. That is what its stage declares, unless the step
 * could go beyond it: then it is everything.
 *
 * @param writes in an order in which they can be restored
 */
record Reach(Set<String> reads, List<String> writes) {
    /** Others refer to their elements, or are attached to them. */
    private static final Set<CityPart> FOUNDATIONS = EnumSet.of(CityPart.TERRAIN, CityPart.ROADS, CityPart.BLOCKS,
            CityPart.BUILDINGS);

    /** @param parts as the earlier steps have left them */
    static Reach of(Plan plan, Plan.Step step, Map<String, Snapshot> parts) {
        DeclaredStage stage = step.stage();
        boolean rebuilds = FOUNDATIONS.stream().map(CityPart::id).filter(stage.writes()::contains)
                .anyMatch(id -> parts.containsKey(id) && !Objects.requireNonNull(parts.get(id)).isEmpty());
        Set<String> writes = new HashSet<>(stage.writes());
        Set<String> reads = new HashSet<>(stage.reads());
        boolean isUndeclared = rebuilds || !stage.owns(step.generator());
        if (isUndeclared || !plan.pinsAfter(stage).isEmpty()) {
            // No pin knows which side traffic keeps to.
            Arrays.stream(CityPart.values()).filter(part -> isUndeclared || part != CityPart.DRIVING)
                    .forEach(part -> writes.add(part.id()));
            writes.add(Snapshot.ALL_ATTACHMENTS);
            parts.keySet().stream().filter(Attachments::isName).forEach(writes::add);
        }
        // What a step leaves alone in a part is in its snapshot too.
        reads.addAll(writes);
        writes.stream().flatMap(id -> CityPart.named(id).stream()).flatMap(part -> part.carriers().stream())
                .forEach(carrier -> reads.add(carrier.id()));
        if (reads.stream().anyMatch(Attachments::isName)) {
            reads.add(Snapshot.ALL_ATTACHMENTS);
        }
        return new Reach(reads, writes.stream().sorted(Comparator.comparingInt(Reach::rank)).toList());
    }

    private static int rank(String part) {
        return CityPart.named(part).map(CityPart::ordinal).orElse(CityPart.values().length);
    }
}
