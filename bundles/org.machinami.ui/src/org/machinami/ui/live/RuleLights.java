package org.machinami.ui.live;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.machinami.core.Location;
import org.machinami.dsl.compiler.Sources;
import org.machinami.dsl.ide.services.Part;
import org.machinami.dsl.ide.services.TextPlace;
import org.machinami.dsl.ui.editor.OpenRules;
import org.machinami.dsl.ui.editor.RuleEditor;
import org.machinami.lsystem.Rule;
import org.machinami.model.city.Element;
import org.machinami.model.city.Origin;
import org.machinami.pipeline.Trace;
import org.machinami.ui.shared.CurrentCity;
import org.machinami.ui.shared.Shown;

/**
 * Ties the rules in the editors to what they made: counts in the margin, and a light on the work of the caret's rule.
 */
public final class RuleLights implements OpenRules.Follower, CurrentCity.Watcher {
    private Map<Path, Map<Rule, Integer>> counts = Map.of();
    private Optional<RuleEditor> lastMoved = Optional.empty();

    @Override
    public void cityChanged(Shown shown) {
        Map<Path, Map<Rule, Integer>> fresh = new HashMap<>();
        for (Trace trace : shown.generation().map(generation -> generation.run().traces()).orElse(List.of())) {
            trace.counts().forEach((rule, count) -> {
                Path file = TextPlace.of(Location.of(rule.position())).file();
                fresh.computeIfAbsent(file, key -> new HashMap<>()).merge(rule, count, Integer::sum);
            });
        }
        counts = fresh;
        OpenRules.editors().forEach(this::showCounts);
        lastMoved.filter(OpenRules.editors()::contains).ifPresent(RuleLights::light);
    }

    @Override
    public void analysed(RuleEditor editor) {
        showCounts(editor);
        lastMoved.filter(editor::equals).ifPresent(RuleLights::light);
    }

    @Override
    public void caretMoved(RuleEditor editor) {
        lastMoved = Optional.of(editor);
        light(editor);
    }

    private static List<Part> rules(RuleEditor editor) {
        return editor.latest().stream().flatMap(analysis -> Part.outline(analysis).stream()).flatMap(Part::flat)
                .filter(part -> part.keyword().equals("rule") || part.keyword().equals("row")).toList();
    }

    /** By name, since lines may have moved since the run; of namesakes, the nearest. */
    private static Optional<Part> find(List<Part> parts, String name, int line) {
        return parts.stream().filter(part -> part.name().equals(name))
                .min(Comparator.comparingInt(part -> Math.abs(part.label().line() - line)));
    }

    private void showCounts(RuleEditor editor) {
        List<Part> parts = rules(editor);
        Map<Integer, Integer> byLine = new HashMap<>();
        counts.getOrDefault(editor.file(), Map.of())
                .forEach((rule, count) -> find(parts, rule.name(), rule.position().line())
                .ifPresent(part -> byLine.merge(part.label().line(), count, Integer::sum)));
        editor.showCounts(byLine);
    }

    private static void light(RuleEditor editor) {
        List<Part> parts = rules(editor);
        Optional<Part> chosen = parts.stream().filter(part -> part.holds(editor.caret())).findFirst();
        CurrentCity.shown().ifPresent(shown -> {
            Set<Origin> origins = shown.city().getOrigins().stream()
                    .filter(origin -> chosen.filter(part -> part.name().equals(origin.getRule())
                    && (part.keyword().equals("row") || find(parts, origin.getRule(), origin.getLine()).equals(chosen)))
                    .isPresent() && Sources.identity(Explanation.source(shown, origin)).equals(editor.file()))
                    .collect(Collectors.toSet());
            CurrentCity.light(origins.isEmpty() ? List.of() : Stream.<Element>concat(shown.city().getLinks().stream(),
                    shown.city().getBuildings().stream()).filter(element -> origins.contains(element.getOrigin()))
                            .toList());
        });
    }
}
