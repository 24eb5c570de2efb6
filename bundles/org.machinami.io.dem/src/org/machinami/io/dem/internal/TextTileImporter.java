package org.machinami.io.dem.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.text.InputFiles;

/** Reads a GSI elevation tile as text: 256 lines of 256 heights, with {@code e} for nodata. */
public final class TextTileImporter implements Importer<ElevationGrid> {
    private static final int SIDE = 256;

    @Override
    public Class<ElevationGrid> type() {
        return ElevationGrid.class;
    }

    static boolean starts(byte[] head) {
        return InputFiles.preview(head).lines().filter(line -> !line.isBlank()).limit(1)
                .anyMatch(line -> line.matches("[-\\d.e,\\s]*") && line.split(",").length == SIDE);
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return starts(head);
    }

    @Override
    public ElevationGrid read(Path file, ImportContext context) {
        Raster raster = Tile.of(file, context).raster(SIDE, file, context);
        List<String> lines = InputFiles.text(file).replace("\u001A", "").lines().filter(line -> !line.isBlank())
                .toList();
        for (int row = 0; row < Math.max(SIDE, lines.size()); row++) {
            String[] cells = row < lines.size() ? lines.get(row).strip().split(",") : new String[0];
            if (cells.length != SIDE || row == SIDE) {
                throw new InputException("dem-damaged", Location.of(file, row + 1, 1),
                        "a tile has 256 lines of 256 heights, and this one differs here; fetch it again");
            }
            for (int column = 0; column < SIDE; column++) {
                OptionalDouble height = Tokens.parse(cells[column].strip());
                if (height.isEmpty() && !cells[column].strip().equals("e")) {
                    throw new InputException("dem-damaged", Location.of(file, row + 1, 1),
                            "'" + cells[column] + "' is no height; fetch the tile again");
                }
                raster.set(column, row, height.orElse(Double.NaN));
            }
        }
        return raster.grid();
    }
}
