package org.machinami.core;

import java.util.List;
import java.util.Locale;

/**
 * Something the user should know about their input.
 *
 * @param code names the kind of fault, such as {@code unknown-name}; unlike the message, it never changes
 * @param message what is wrong, and what to do
 * @param elements the ids of the elements of a model that it is about
 */
public record Diagnostic(Severity severity, String code, Location location, String message, List<String> elements) {
    /** An error stops the work; a warning does not. */
    public enum Severity {
        WARNING, ERROR
    }

    public Diagnostic(Severity severity, String code, Location location, String message) {
        this(severity, code, location, message, List.of());
    }

    public Diagnostic about(List<String> ids) {
        return new Diagnostic(severity, code, location, message, List.copyOf(ids));
    }

    public static Diagnostic error(String code, Location location, String message) {
        return new Diagnostic(Severity.ERROR, code, location, message);
    }

    public static Diagnostic warning(String code, Location location, String message) {
        return new Diagnostic(Severity.WARNING, code, location, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The form that compilers use: {@code file:line:column: error: message}. */
    @Override
    public String toString() {
        return location + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
