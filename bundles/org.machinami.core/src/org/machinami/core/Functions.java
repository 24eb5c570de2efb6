package org.machinami.core;

import java.util.List;

import org.machinami.lsystem.Sensor;

/**
 * Functions that any formula can call, the defaults of parameters too. Contributed through {@code
 * org.machinami.core.functions}. A rule file's own name hides a function's.
 */
public interface Functions {
    /**
     * One function.
     *
     * @param word its name, and the types of its arguments and its result
     * @param body from arguments in base units to a result in base units. It must be pure, since it may be called at
     *     any time, from any thread, or not at all. A result that is not finite is reported at the call.
     */
    record Function(Vocabulary.Word word, Sensor body) {
    }

    List<Function> functions();
}
