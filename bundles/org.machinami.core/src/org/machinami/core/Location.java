package org.machinami.core;

import java.nio.file.Path;

import org.machinami.lsystem.SourcePosition;

/**
 * A place in the user's input. Lines and columns count from 1, and are 0 for a file as a whole.
 *
 * @param file a path as the user gave it, a library's name, or a command-line option
 * @param offset of the first character, in the text without its byte-order mark; 0 if unknown
 * @param length in characters; 0 if unknown
 */
public record Location(String file, int line, int column, int offset, int length) implements SourcePosition {
    public static Location of(String file) {
        return new Location(file, 0, 0, 0, 0);
    }

    public static Location of(Path file) {
        return of(file.toString());
    }

    public static Location of(Path file, int line, int column) {
        return new Location(file.toString(), line, column, 0, 0);
    }

    public static Location of(SourcePosition position) {
        return position instanceof Location location ? location
                : new Location(position.file(), position.line(), position.column(), 0, 0);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + Math.max(column, 1);
    }
}
