package org.machinami.dsl.compiler;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

import org.machinami.core.Diagnostic;
import org.machinami.core.Functions;
import org.machinami.core.Location;
import org.machinami.core.Vocabulary;
import org.machinami.lsystem.Sensor;
import org.machinami.registry.Absences;
import org.machinami.registry.Contribution;
import org.machinami.registry.Extensions;

/** The contributed functions by name. None hides a word of a generator, or a function that comes before it. */
public final class FunctionTable {
    private static final Map<String, Entry> ENTRIES = load();

    /** @param body names its plugin if it fails */
    public record Entry(Vocabulary.Word word, Sensor body, Contribution<Functions> source) {
    }

    private FunctionTable() {
    }

    public static Map<String, Entry> all() {
        return ENTRIES;
    }

    private static Map<String, Entry> load() {
        Map<String, Entry> entries = new TreeMap<>();
        Set<String> sensors = Words.sensors().keySet();
        for (Contribution<Functions> set : Extensions.functions()) {
            for (Functions.Function function : set.call(Functions::functions)) {
                String name = function.word().name();
                Entry entry = new Entry(function.word(), set.isBuiltIn() ? function.body()
                        : arguments -> set.call(unused -> function.body().read(arguments)), set);
                if (sensors.contains(name) || Builtin.named(name).isPresent()
                        || entries.putIfAbsent(name, entry) != null) {
                    Absences.warn(Diagnostic.warning("plugin-failed", Location.of(set.plugin()), "its function '" + name
                            + "' is left out, because that name is taken; ask its authors to rename it"));
                }
            }
        }
        return Collections.unmodifiableMap(entries);
    }
}
