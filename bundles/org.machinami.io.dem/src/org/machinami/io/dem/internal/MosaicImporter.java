package org.machinami.io.dem.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.core.io.ReadOptions;
import org.machinami.text.InputFiles;

/** Reads all the elevation files in a folder or an archive as one. */
public final class MosaicImporter implements Importer<ElevationGrid> {
    private static final int MAX_DEPTH = 3;
    private static final String TILES = "tiff?|hgt|asc|xyz|png|mem|zip|gz";
    private static final String BESIDE = "prj|tfw|tifw|pgw|pngw|wld|ovr|aux\\.xml";

    @Override
    public Class<ElevationGrid> type() {
        return ElevationGrid.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return Files.isDirectory(file) || Unzipped.starts(head);
    }

    @Override
    public ElevationGrid read(Path file, ImportContext context) throws IOException {
        Mosaic mosaic = new Mosaic(Location.of(file));
        gather(file, new Within(context, file, file.toString(), 0, new long[] {Unzipped.MAX_BYTES}), mosaic);
        return mosaic.join();
    }

    /**
     * Names a file in an archive as the user knows it, and not by where it was unpacked.
     *
     * @param room one number, shared by all the archives: the bytes that may still be unpacked
     */
    private record Within(ImportContext outer, Path folder, String name, int depth, long[] room)
            implements ImportContext {
        @Override
        public void used(Path file) {
            if (depth == 0) {
                outer.used(file);
            }
        }

        @Override
        public void warn(String code, Location location, String message) {
            outer.warn(code, known(location), message);
        }

        @Override
        public String option(String option) {
            return outer.option(option);
        }

        /** A tile cannot know the middle of the whole. */
        @Override
        public ReadOptions options() {
            return outer.options().around() == null ? outer.options().within(null, 0) : outer.options();
        }

        Location known(Location at) {
            return new Location(at.file().replace(folder.toString(), name), at.line(), at.column(), 0, 0);
        }
    }

    private static void gather(Path file, Within within, Mosaic mosaic) throws IOException {
        if (Files.isDirectory(file)) {
            try (Stream<Path> tree = Files.walk(file)) {
                for (Path each : tree.filter(Files::isRegularFile)
                        .filter(each -> !each.getFileName().toString().startsWith(".") && !Grids.isNamed(each, BESIDE))
                        .sorted().toList()) {
                    gather(each, within, mosaic);
                }
            }
            return;
        }
        byte[] head = InputFiles.head(file);
        String name = within.known(Location.of(file)).file();
        try {
            if (Unzipped.starts(head)) {
                if (within.depth() == MAX_DEPTH) {
                    throw new InputException("too-deep", Location.of(file),
                            "archives lie too deep in one another; unzip the outer ones");
                }
                within.used(file);
                try (Unzipped archive = new Unzipped(file, within.room()[0])) {
                    Path folder = archive.unpack(head);
                    within.room()[0] = archive.room();
                    gather(folder, new Within(within.outer(), folder, name, within.depth() + 1, within.room()), mosaic);
                }
            } else {
                Optional<ElevationGrid> tile = within.outer().readPart(file, ElevationGrid.class, within);
                if (tile.isPresent()) {
                    mosaic.add(name, tile.get());
                } else if (Grids.isNamed(file, TILES)) {
                    throw new InputException("dem-damaged", Location.of(file),
                            "this tile is empty or of no known format; fetch it again, or remove it");
                }
            }
        } catch (InputException e) {
            Diagnostic fault = e.diagnostics().get(0);
            throw new InputException(fault.code(), within.known(fault.location()), fault.message());
        }
    }
}
