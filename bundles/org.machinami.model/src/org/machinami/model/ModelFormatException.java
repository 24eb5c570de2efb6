package org.machinami.model;

import java.io.IOException;

/** A file is not a city model that this version can open. */
public final class ModelFormatException extends IOException {
    private final int line;
    private final int column;

    ModelFormatException(String message, int line, int column) {
        super(message);
        this.line = Math.max(line, 0);
        this.column = Math.max(column, 0);
    }

    static ModelFormatException damaged(String cause, int line, int column) {
        return new ModelFormatException(
                "the model is damaged: " + cause + "; restore it from a copy, or generate it again", line, column);
    }

    /** Counted from 1, or 0 if the fault has no one place. */
    public int line() {
        return line;
    }

    public int column() {
        return column;
    }
}
