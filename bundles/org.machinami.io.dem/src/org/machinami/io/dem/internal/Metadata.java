package org.machinami.io.dem.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.machinami.io.dem.internal.crs.StatedSystem;

/**
 * What is stated of a grid's coordinates and heights, in its file and beside it.
 *
 * @param systems in the order in which they count
 * @param own the notes in the file itself
 * @param beside those in an {@code .aux.xml}
 * @param nodata one more value that is no height
 */
record Metadata(List<Statement> systems, BandNotes own, BandNotes beside, double nodata) {
    /** A coordinate system, and the file that states it. */
    record Statement(StatedSystem system, Path file) {
    }

    /** Of a format that has one system, and heights in metres. */
    static Metadata fixed(int epsgCode, Path file) {
        return new Metadata(List.of(new Statement(StatedSystem.of(epsgCode), file)), BandNotes.NONE, BandNotes.NONE,
                Grids.NO_NODATA);
    }

    /** Of a format that states nothing itself. */
    static Metadata of(Sidecars sidecars) {
        List<Statement> systems = Stream.of(sidecars.prj(), sidecars.notedSystem()).flatMap(Optional::stream).toList();
        return new Metadata(systems, BandNotes.NONE, sidecars.band(), sidecars.nodata());
    }

    /** For heights that have been turned into metres already. */
    Metadata inMetres() {
        return new Metadata(systems, new BandNotes(1, 0, "m"), BandNotes.NONE, Grids.NO_NODATA);
    }
}
