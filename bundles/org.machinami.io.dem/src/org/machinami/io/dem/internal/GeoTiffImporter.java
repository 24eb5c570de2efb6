package org.machinami.io.dem.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.io.dem.internal.crs.MapProjection;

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
            GeoKeys keys = new GeoKeys(tiff);
            Sidecars sidecars = new Sidecars(file, context);
            Placement at = placement(tiff, keys.isPixelPoint())
                    .or(() -> Placement.beside(file, context, "tfw", "tifw", "wld")).or(sidecars::placement)
                    .or(() -> Placement.given(samples.rows(), file, context))
                    .orElseThrow(() -> new InputException("dem-unplaced", Location.of(file),
                            "it does not say where it lies or how large its cells are; put a .tfw beside it, or add "
                                    + "--read cell=METRES"));
            // GDAL and ArcGIS put a system into the .aux.xml to correct the file's own.
            List<Metadata.Statement> systems = Stream.of(sidecars.notedSystem(),
                    Optional.of(new Metadata.Statement(keys, file)), sidecars.prj()).flatMap(Optional::stream).toList();
            Metadata metadata = new Metadata(systems, band(tiff, keys, file, context), sidecars.band(),
                    sidecars.nodata());
            Raster raster = new Raster(at.of(samples.columns(), samples.rows(), file), metadata, file, context);
            samples.read(raster, BandNotes.number(tiff.text(GDAL_NODATA), Grids.NO_NODATA, file));
            if (tiff.hasMask() || Files.exists(file.resolveSibling(file.getFileName() + ".msk"))) {
                context.warn("dem-mask", Location.of(file), "its mask is not read, so the cells under it count as "
                        + "heights; turn the mask into nodata with 'gdalwarp -ot Float32 -dstnodata -9999'");
            }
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

    /** GDAL's notes, or else the third dimension of the georeference. */
    private static BandNotes band(TiffFile tiff, GeoKeys keys, Path file, ImportContext context) throws IOException {
        String metadata = tiff.text(GDAL_METADATA);
        BandNotes noted = BandNotes.parse(item(metadata, "scale"), item(metadata, "offset"), item(metadata, "unittype"),
                file);
        BandNotes third = thirdDimension(tiff);
        if (keys.hasVerticalSystem()) {
            return noted.or(third);
        }
        if (third.isScaled() && !noted.isScaled() && context.option("scale").isEmpty()) {
            context.warn("dem-height-unit", Location.of(file), "its georeference scales its heights, but it has no "
                    + "vertical system, so that is not applied, as in GDAL; to apply it, add --read \"scale="
                    + MapProjection.plain(third.scale()) + " offset=" + MapProjection.plain(third.offset()) + "\"");
        }
        return noted;
    }

    private static BandNotes thirdDimension(TiffFile tiff) throws IOException {
        double[] matrix = tiff.numbers(TRANSFORMATION);
        double[] scale = tiff.numbers(PIXEL_SCALE);
        double[] tie = tiff.numbers(TIE_POINTS);
        BandNotes third = BandNotes.NONE;
        if (scale.length >= 3 && tie.length >= 6) {
            third = new BandNotes(scale[2], tie[5] - tie[2] * scale[2], "");
        } else if (matrix.length == 16) {
            third = new BandNotes(matrix[10], matrix[11], "");
        }
        // A scale of 0 is how a file says that it has none.
        return third.scale() != 0 && Double.isFinite(third.scale() + third.offset()) ? third : BandNotes.NONE;
    }

    /** A value that GDAL keeps for the first band; empty if there is none. */
    private static String item(String metadata, String role) {
        Matcher match = Pattern.compile("<Item(?=[^>]*sample=\"0\")[^>]*role=\"" + role + "\"[^>]*>([^<]*)<")
                .matcher(metadata);
        return match.find() ? match.group(1).strip() : "";
    }
}
