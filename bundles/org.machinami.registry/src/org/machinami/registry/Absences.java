package org.machinami.registry;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;

import org.machinami.core.Diagnostic;
import org.machinami.text.Spelling;

/** What plugins would contribute but do not, because they are broken or have been removed, and why. */
public final class Absences {
    private static final Map<String, String> REASONS = new ConcurrentHashMap<>();
    private static final Set<Diagnostic> WARNINGS = new CopyOnWriteArraySet<>();

    private Absences() {
    }

    /**
     * @param name of a generator, a function, a library, a format or a plugin
     * @param reason the end of a message about it
     */
    public static void note(String name, String reason) {
        REASONS.putIfAbsent(name, reason);
    }

    public static void warn(Diagnostic fault) {
        WARNINGS.add(fault);
    }

    /** The end of a message about a name that is unknown. */
    public static String remedy(String name, Collection<String> known, String advice) {
        return REASONS.getOrDefault(name, Spelling.remedy(name, known, advice));
    }

    /** Of plugins, so far. */
    public static List<Diagnostic> warnings() {
        return List.copyOf(WARNINGS);
    }
}
