package org.machinami.io.dem.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.text.InputFiles;

/** Reads an Esri ASCII grid, with its coordinate system from the {@code .prj} beside it. */
public final class AsciiGridImporter implements Importer<ElevationGrid> {
    private static final String KEYS = "ncols|nrows|[xy]llcorner|[xy]llcenter|cellsize|dx|dy|nodata_value";
    private static final Pattern START = Pattern.compile("(?i)[\\s\\u00A0\\u3000]*(" + KEYS + ")\\b");

    @Override
    public Class<ElevationGrid> type() {
        return ElevationGrid.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return START.matcher(InputFiles.preview(head)).lookingAt()
                || Grids.isNamed(file, "asc") && !XyzImporter.starts(head) && !TiffFile.starts(head);
    }

    @Override
    public ElevationGrid read(Path file, ImportContext context) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(new Tokens(file, InputFiles.reader(in)), file, context);
        }
    }

    private static ElevationGrid read(Tokens tokens, Path file, ImportContext context) throws IOException {
        Map<String, Double> header = header(tokens);
        ToDoubleFunction<String> required = key -> {
            Double value = header.get(key);
            if (value == null) {
                throw new InputException("dem-damaged", tokens.location(),
                        "the header ends here without '" + key + "'; add that line");
            }
            return value;
        };
        Grids.requireSize(required.applyAsDouble("ncols"), required.applyAsDouble("nrows"), Location.of(file, 1, 1));
        int columns = (int) required.applyAsDouble("ncols");
        int rows = (int) required.applyAsDouble("nrows");
        double width = required.applyAsDouble(header.containsKey("dx") ? "dx" : "cellsize");
        double height = Math.abs(required.applyAsDouble(header.containsKey("dx") ? "dy" : "cellsize"));
        double west = header.containsKey("xllcenter") ? required.applyAsDouble("xllcenter") - width / 2
                : required.applyAsDouble("xllcorner");
        double south = header.containsKey("yllcenter") ? required.applyAsDouble("yllcenter") - height / 2
                : required.applyAsDouble("yllcorner");
        Raster raster = new Raster(new Layout(columns, rows, west, south + rows * height, width, height),
                Metadata.of(new Sidecars(file, context)), file, context);
        fill(raster, tokens, columns, rows, header.getOrDefault("nodata_value", -9999.0));
        return raster.grid();
    }

    private static Map<String, Double> header(Tokens tokens) {
        Map<String, Double> header = new HashMap<>();
        while (tokens.word().matches("(?i)(?!nan$|null$)[\\p{L}#].*")) {
            String key = tokens.word().toLowerCase(Locale.ROOT).replace("centre", "center").replaceFirst("^nodata$",
                    "nodata_value");
            if (!key.matches(KEYS) || header.containsKey(key)) {
                throw new InputException("dem-damaged", tokens.location(), "'" + tokens.word() + "' is "
                        + (header.containsKey(key) ? "given twice" : "no key of an Esri ASCII grid")
                                + "; remove the line");
            }
            tokens.next();
            header.put(key, tokens.number());
            tokens.next();
        }
        return header;
    }

    private static void fill(Raster raster, Tokens tokens, int columns, int rows, double nodata) {
        String size = columns + " x " + rows + " values of its header; correct ncols and nrows, or export it again";
        for (long cell = 0; cell < (long) columns * rows; cell++, tokens.next()) {
            if (tokens.atEnd()) {
                throw new InputException("dem-damaged", tokens.location(), "the file ends after " + cell + " of the "
                        + size);
            }
            double value = tokens.number();
            raster.set((int) (cell % columns), (int) (cell / columns),
                    Grids.isNodata(value, nodata) ? Double.NaN : value);
        }
        if (!tokens.atEnd()) {
            throw new InputException("dem-damaged", tokens.location(), "the file goes on past the " + size);
        }
    }
}
