package org.machinami.io.dem.internal;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ImportContext;
import org.machinami.text.InputFiles;

/** The outer corner of a picture's first cell, and the steps from cell to cell; a north-up file steps south. */
record Placement(double west, double top, double east, double south, boolean rotated) {
    /** From a world file beside a picture. */
    static Optional<Placement> beside(Path file, ImportContext context, String... extensions) {
        return Grids.sidecar(file, extensions).map(world -> {
            context.used(world);
            Tokens tokens = new Tokens(world, new StringReader(InputFiles.text(world)));
            double[] terms = new double[6];
            for (int i = 0; i < terms.length; i++, tokens.next()) {
                terms[i] = tokens.number();
            }
            if (!tokens.atEnd()) {
                throw new InputException("dem-damaged", tokens.location(),
                        "a world file holds six numbers; correct it");
            }
            return new Placement(terms[4] - terms[0] / 2, terms[5] - terms[3] / 2, terms[0], -terms[3],
                    terms[1] != 0 || terms[2] != 0);
        });
    }

    /** From the option {@code cell}, for a picture that is nowhere on Earth. */
    static Optional<Placement> given(int rows, Path file, ImportContext context) {
        return Arrays.stream(Options.numbers(context, "cell", "50", file))
                .mapToObj(cell -> new Placement(0, rows * cell, cell, cell, false)).findFirst();
    }

    Layout of(int columns, int rows, Path file) {
        if (rotated) {
            throw new InputException("dem-unsupported", Location.of(file),
                    "its grid is rotated or warped; turn it north up with gdalwarp");
        }
        return new Layout(columns, rows, west, top, east, south);
    }
}
