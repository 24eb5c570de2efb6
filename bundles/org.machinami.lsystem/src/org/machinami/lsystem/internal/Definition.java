package org.machinami.lsystem.internal;

import java.util.List;

/** A named formula, compared by identity. Definitions never refer to themselves, so no call needs a stack. */
public final class Definition {
    private final List<Variable> parameters;
    private final Expr body;

    public Definition(List<Variable> parameters, Expr body) {
        this.parameters = List.copyOf(parameters);
        this.body = body;
    }

    List<Variable> parameters() {
        return parameters;
    }

    Expr body() {
        return body;
    }
}
