package org.machinami.lsystem.engine;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

/** A named formula, compared by identity. Definitions never refer to themselves, so no call needs a stack. */
public final class Definition {
    private final List<Variable> parameters;
    private final Expr body;
    private final @Nullable Object label;

    public Definition(List<Variable> parameters, Expr body) {
        this(parameters, body, null);
    }

    /** @param label for those who explain a firing; it means nothing to the engine */
    public Definition(List<Variable> parameters, Expr body, @Nullable Object label) {
        this.parameters = List.copyOf(parameters);
        this.body = body;
        this.label = label;
    }

    public List<Variable> parameters() {
        return parameters;
    }

    public Expr body() {
        return body;
    }

    public @Nullable Object label() {
        return label;
    }
}
