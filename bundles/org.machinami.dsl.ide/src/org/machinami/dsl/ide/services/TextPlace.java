package org.machinami.dsl.ide.services;

import java.nio.file.Path;

import org.machinami.core.Location;
import org.machinami.dsl.compiler.Sources;

/** A stretch of a rule file. A library's is in its {@link LibraryFiles copy}. */
public record TextPlace(Path file, int offset, int length) {
    public TextPlace {
        file = Sources.identity(file);
    }

    public static TextPlace of(Location location) {
        return new TextPlace(LibraryFiles.pathOf(location.file()), location.offset(), location.length());
    }

    public int end() {
        return offset + length;
    }

    /** Its ends included, as a caret needs it. */
    public boolean touches(int position) {
        return offset <= position && position <= end();
    }
}
