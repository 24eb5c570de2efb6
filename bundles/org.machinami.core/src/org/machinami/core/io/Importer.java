package org.machinami.core.io;

import java.io.IOException;
import java.nio.file.Path;

import org.machinami.core.InputException;

/**
 * Reads one file format. Contributed through {@code org.machinami.core.importers}; it keeps no state.
 *
 * @param <T> what it yields: an {@link ElevationGrid}, {@link RoadLines}, {@link BuildingOutlines},
 *     {@link Areas} or a {@link TriangleModel}
 */
public interface Importer<T> {
    Class<T> type();

    /** Whether the file is of this format, judged by its name and up to 4096 of its first bytes. */
    boolean recognises(Path file, byte[] head);

    /** @throws InputException if the file is damaged or ambiguous */
    T read(Path file, ImportContext context) throws IOException;
}
