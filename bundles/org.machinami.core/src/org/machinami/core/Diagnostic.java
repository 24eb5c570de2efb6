package org.machinami.core;

import java.util.Locale;

/**
 * Something the user should know about their input.
 *
 * @param code names the kind of fault, such as {@code unknown-name}; unlike the message, it never changes
 * @param message what is wrong, and what to do
 */
public record Diagnostic(Severity severity, String code, Location location, String message) {
    /** An error stops the work; a warning does not. */
    public enum Severity {
        WARNING, ERROR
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
