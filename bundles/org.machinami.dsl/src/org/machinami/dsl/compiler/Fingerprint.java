package org.machinami.dsl.compiler;

import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.TableLayout;
import org.machinami.lsystem.Rule;
import org.machinami.lsystem.SourcePosition;
import org.machinami.lsystem.engine.CellRules;
import org.machinami.lsystem.engine.Definition;
import org.machinami.lsystem.engine.LSystem;
import org.machinami.lsystem.engine.Variable;
import org.machinami.pipeline.Inputs;

/**
 * Sums up the parts of a plan by what they mean. Parameters count only where a formula uses them, files count by their
 * size and date, and of the places in the source only the lines that the model records.
 */
public final class Fingerprint {
    private final StringBuilder text = new StringBuilder();
    private final Map<Object, Integer> seen = new IdentityHashMap<>();
    private Map<Definition, Double> settings = Map.of();

    private Fingerprint() {
    }

    public static String of(List<Object> parts) {
        Fingerprint fingerprint = new Fingerprint();
        fingerprint.add(parts);
        return Inputs.sha256(fingerprint.text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private void add(@Nullable Object part) {
        text.append('(');
        if (part instanceof Definition || part instanceof Variable) {
            identify(Objects.requireNonNull(part));
        } else if (part instanceof Collection<?> many) {
            many.forEach(this::add);
        } else if (part instanceof Map<?, ?> map) {
            if (map != settings) {
                map.entrySet().stream().sorted(Comparator.comparing(each -> String.valueOf(each.getKey())))
                        .forEach(each -> add(Arrays.asList(each.getKey(), each.getValue())));
            }
        } else if (part instanceof Path file) {
            text.append(file).append(file.toFile().length()).append(' ').append(file.toFile().lastModified());
        } else if (part instanceof Record whole) {
            addRecord(whole);
        } else {
            text.append(part);
        }
        text.append(')');
    }

    private void identify(Object part) {
        boolean isNew = seen.putIfAbsent(part, seen.size()) == null;
        text.append(seen.get(part));
        if (isNew && part instanceof Definition definition) {
            text.append(definition.label());
            add(settings.containsKey(definition) ? settings.get(definition) : List.of(definition.parameters(),
                    definition.body()));
        }
    }

    private Map<Definition, Double> settingsWithin(Record whole) {
        if (whole instanceof LSystem grammar) {
            return grammar.settings();
        } else if (whole instanceof CellRules automaton) {
            return automaton.settings();
        } else if (whole instanceof CheckedTable table) {
            return table.values();
        }
        return whole instanceof FirstStateRules rules ? rules.settings() : settings;
    }

    private void addRecord(Record whole) {
        if (whole instanceof SourcePosition) {
            return;
        }
        settings = settingsWithin(whole);
        text.append(whole.getClass().getSimpleName());
        if (whole instanceof Rule rule) {
            text.append(rule.position().file()).append(rule.position().line());
        } else if (whole instanceof CheckedTable.Line row) {
            text.append(row.location().file()).append(row.location().line());
        } else if (whole instanceof CheckedTable.Item item && item.column().kind() == TableLayout.Kind.FILE) {
            add(Path.of(item.text()));
        }
        try {
            for (RecordComponent component : whole.getClass().getRecordComponents()) {
                add(component.getAccessor().invoke(whole));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
