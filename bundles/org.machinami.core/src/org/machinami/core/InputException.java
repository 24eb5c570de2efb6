package org.machinami.core;

import java.util.List;
import java.util.stream.Collectors;

/** The work cannot go on because of a fault in the user's input. It is shown without a stack trace. */
public final class InputException extends RuntimeException {
    private final transient List<Diagnostic> diagnostics;

    public InputException(String code, Location location, String message) {
        this(List.of(Diagnostic.error(code, location, message)));
    }

    public InputException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
