package org.machinami.io.dem.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;

/** Reads a GeoTIFF, or a plain TIFF with a world file. */
public final class GeoTiffImporter implements Importer<ElevationGrid> {
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINTS = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int GDAL_METADATA = 42112;
    private static final int GDAL_NODATA = 42113;

    @Override
    public Class<ElevationGrid> type() {
        return ElevationGrid.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return TiffFile.starts(head);
    }

    @Override
    public ElevationGrid read(Path file, ImportContext context) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            TiffFile tiff = new TiffFile(channel);
            TiffSamples samples = new TiffSamples(tiff, file);
            GeoKeys keys = new GeoKeys(tiff, Location.of(file), context);
            Placement at = placement(tiff, keys.isPixelPoint())
                    .or(() -> Placement.beside(file, context, "tfw", "tifw", "wld"))
                    .or(() -> Placement.given(samples.rows(), file, context))
                    .orElseThrow(() -> new InputException("dem-unplaced", Location.of(file),
                            "it does not say where it lies or how large its cells are; put a .tfw beside it, or add "
                                    + "--read cell=METRES"));
            String metadata = tiff.text(GDAL_METADATA);
            double scale = number(item(metadata, "scale"), 1, file);
            double offset = number(item(metadata, "offset"), 0, file);
            double unit = keys.heightUnit().orElseGet(() -> namedUnit(item(metadata, "unittype")));

            Optional<ElevationGrid.Crs> stated = keys.crs();
            ElevationGrid.Crs crs = stated.isPresent() ? stated.get() : Grids.sidecarCrs(file, context);
            if (crs != null && crs.definition().matches(".*\\+units=(us-)?ft.*") && keys.heightUnit().isEmpty()
                    && item(metadata, "unittype").isEmpty() && context.option("scale").isEmpty()) {
                context.warn("dem-height-unit", Location.of(file), "it is laid out in feet but names no unit for its "
                        + "heights, so they are read as metres; if they are feet, add --read scale=0.3048");
            }
            Raster raster = new Raster(at.of(samples.columns(), samples.rows(), crs, file), file, context);
            samples.read(raster, number(tiff.text(GDAL_NODATA), Grids.NO_NODATA, file),
                    value -> (value * scale + offset) * unit);
            return raster.grid();
        } catch (EOFException e) {
            throw new InputException("dem-damaged", Location.of(file),
                    "this TIFF is cut short or damaged; fetch or export it again");
        }
    }

    private static Optional<Placement> placement(TiffFile tiff, boolean pixelIsPoint) throws IOException {
        double[] matrix = tiff.numbers(TRANSFORMATION);
        double[] scale = tiff.numbers(PIXEL_SCALE);
        double[] tie = tiff.numbers(TIE_POINTS);
        double half = pixelIsPoint ? 0.5 : 0;
        if (scale.length >= 2 && tie.length >= 6) {
            return Optional.of(new Placement(tie[3] - (tie[0] + half) * scale[0], tie[4] + (tie[1] + half) * scale[1],
                    scale[0], scale[1], false));
        }
        if (matrix.length == 16) {
            return Optional.of(new Placement(matrix[3] - half * matrix[0], matrix[7] - half * matrix[5], matrix[0],
                    -matrix[5], matrix[1] != 0 || matrix[4] != 0));
        }
        return tie.length > 6 ? Optional.of(new Placement(0, 0, 0, 0, true)) : Optional.empty();
    }

    /** A value that GDAL keeps for the first band; empty if there is none. */
    private static String item(String metadata, String role) {
        Matcher match = Pattern.compile("<Item(?=[^>]*sample=\"0\")[^>]*role=\"" + role + "\"[^>]*>([^<]*)<")
                .matcher(metadata);
        return match.find() ? match.group(1).strip() : "";
    }

    private static double namedUnit(String name) {
        String unit = name.toLowerCase(Locale.ROOT);
        return unit.matches("us.*f(oo|ee)?t|f(oo)?t.?us") ? Epsg.SURVEY_FOOT : unit.matches("f(oo|ee)?t") ? Epsg.FOOT
                : unit.matches("cm|centimet.*") ? 0.01 : unit.matches("dm|decimet.*") ? 0.1 : 1;
    }

    private static double number(String text, double otherwise, Path file) {
        try {
            return text.isBlank() ? otherwise : text.strip().matches("(?i)[-+]?(nan|inf.*)") ? Double.NaN
                    : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new InputException("dem-damaged", Location.of(file),
                    "'" + text + "' in its header is no number; export it again");
        }
    }
}
