package org.machinami.io.dem.internal;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.text.InputFiles;

/** Reads a grey PNG as a heightmap, and a coloured one as an elevation tile. */
public final class PngImporter implements Importer<ElevationGrid> {
    /** The text chunk in which an exported heightmap keeps its range. */
    private static final Pattern RANGE = Pattern.compile("tEXtHeights\0(-?\\d+\\.\\d{3}),(-?\\d+\\.\\d{3})");

    @Override
    public Class<ElevationGrid> type() {
        return ElevationGrid.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith("\u0089PNG");
    }

    @Override
    public ElevationGrid read(Path file, ImportContext context) throws IOException {
        byte[] bytes = InputFiles.bytes(file);
        BufferedImage image = decode(bytes, file);
        // Byte 25 is the colour type, whose second bit is set for colours.
        return (bytes[25] & 2) == 0 ? heightmap(image, bytes, file, context) : tile(image, file, context);
    }

    private static BufferedImage decode(byte[] bytes, Path file) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in, true, true);
            Raster.requireRoom(reader.getWidth(0), reader.getHeight(0), Location.of(file));
            return reader.read(0);
        } catch (IIOException | IllegalArgumentException | IndexOutOfBoundsException | NegativeArraySizeException e) {
            throw new InputException("dem-damaged", Location.of(file),
                    "this PNG is cut short or damaged; fetch or export it again");
        } finally {
            reader.dispose();
        }
    }

    private static ElevationGrid heightmap(BufferedImage image, byte[] bytes, Path file, ImportContext context)
            throws IOException {
        Sidecars sidecars = new Sidecars(file, context);
        WritableRaster samples = image.getRaster();
        double white = (1 << samples.getSampleModel().getSampleSize(0)) - 1;
        double[] range = Options.numbers(context, "range", "0,600", file);
        Matcher stated = RANGE.matcher(new String(bytes, 0, Math.min(bytes.length, 1000), StandardCharsets.ISO_8859_1));
        if (range.length == 0 && stated.find()) {
            range = new double[] {Double.parseDouble(stated.group(1)), Double.parseDouble(stated.group(2))};
        }
        Metadata metadata = Metadata.of(sidecars);
        if (range.length == 0 && sidecars.band().isScaled()) {
            range = new double[] {0, white};
        } else {
            metadata = metadata.inMetres();
        }
        Optional<Placement> at = Placement.given(image.getHeight(), file, context)
                .or(() -> Placement.beside(file, context, "pgw", "pngw", "wld")).or(sidecars::placement);
        if (range.length == 0 || at.isEmpty()) {
            Map<String, String> unsaid = new LinkedHashMap<>();
            if (at.isEmpty()) {
                unsaid.put("cell=50", "how many metres a cell is");
            }
            if (range.length == 0) {
                unsaid.put("range=0,600", "which heights black and white are");
            }
            throw Options.ambiguous(Location.of(file),
                    "a heightmap does not say " + String.join(", nor ", unsaid.values()),
                    String.join(" ", unsaid.keySet()));
        }
        Raster raster = new Raster(at.get().of(image.getWidth(), image.getHeight(), file), metadata, file, context);
        double nodata = sidecars.nodata();
        for (int row = 0; row < image.getHeight(); row++) {
            for (int column = 0; column < image.getWidth(); column++) {
                boolean isClear = samples.getNumBands() > 1 && samples.getSample(column, row, 1) == 0;
                int grey = samples.getSample(column, row, 0);
                raster.set(column, row,
                        isClear || grey == nodata ? Double.NaN : range[0] + (range[1] - range[0]) * grey / white);
            }
        }
        return raster.grid();
    }

    private static ElevationGrid tile(BufferedImage image, Path file, ImportContext context) {
        int side = image.getWidth();
        int[] pixels = image.getRGB(0, 0, side, image.getHeight(), null, 0, side);
        if (side != image.getHeight()
                || Arrays.stream(pixels).allMatch(pixel -> (pixel & 0xFFFFFF) == (pixel & 0xFF) * 0x010101)
                        && Arrays.stream(pixels).distinct().count() > 2) {
            throw new InputException("dem-unsupported", Location.of(file),
                    "it is in colour, but is no elevation tile; save a heightmap as 16-bit grey");
        }
        Tile tile = Tile.of(file, context);
        ColourCode code = ColourCode.of(pixels, tile, file, context);
        Raster raster = tile.raster(side, file, context);
        for (int i = 0; i < pixels.length; i++) {
            raster.set(i % side, i / side,
                    code != ColourCode.GSI && (pixels[i] & 0xFFFFFF) == 0 ? Double.NaN : code.metres(pixels[i]));
        }
        return raster.grid();
    }
}
