package org.machinami.pipeline;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Painting;
import org.machinami.model.city.Terrain;
import org.machinami.text.InputFiles;

/** Lays painted pictures over the terrain. A picture is stretched to cover it, north up; black is 0 and white is 1. */
final class Paintings {
    /** Of heap, while a picture is decoded. */
    private static final int PIXEL_BYTES = 16;

    private Paintings() {
    }

    static void place(City city, Map<String, Path> layers, Inputs inputs) {
        layers.forEach((name, file) -> {
            inputs.used(file);
            Painting painting = CityFactory.eINSTANCE.createPainting();
            painting.setName(name);
            Terrain terrain = city.getTerrain();
            painting.setValues(picture(file).map(image -> cells(image, terrain.getColumns(), terrain.getRows()))
                    .orElseGet(() -> MeasuredLayer.cells(file, city, inputs)));
            city.getPaintings().add(painting);
        });
    }

    /** Empty if the file holds no picture, but may hold measurements: floats, signed numbers or a grid as text. */
    private static Optional<BufferedImage> picture(Path file) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(InputFiles.bytes(file)))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                return picture(reader, file);
            } finally {
                reader.dispose();
            }
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    private static Optional<BufferedImage> picture(ImageReader reader, Path file) {
        boolean isTiff = reader.getOriginatingProvider().getFormatNames()[0].toLowerCase(Locale.ROOT).startsWith("tif");
        try {
            int type = reader.getImageTypes(0).next().getSampleModel().getDataType();
            if (isTiff && type != DataBuffer.TYPE_BYTE && type != DataBuffer.TYPE_USHORT) {
                return Optional.empty();
            }
            if ((double) reader.getWidth(0) * reader.getHeight(0) * PIXEL_BYTES > Runtime.getRuntime().maxMemory()) {
                throw new InputException("too-large", Location.of(file), "it has " + reader.getWidth(0) + " x "
                        + reader.getHeight(0) + " pixels; scale it down to about the terrain's cells");
            }
            return Optional.of(reader.read(0));
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Java's decoders meet damage with all kinds of exception, and lack some kinds of TIFF that we read.
            if (isTiff) {
                return Optional.empty();
            }
            throw unreadable(file);
        }
    }

    static InputException unreadable(Path file) {
        return new InputException("bad-layer", Location.of(file),
                "this is no picture or grid that can be read; save it as PNG or GeoTIFF");
    }

    /** Each cell is the mean of the pixels that it covers. */
    private static float[] cells(BufferedImage image, int columns, int rows) {
        float[] values = new float[columns * rows];
        for (int cell = 0; cell < values.length; cell++) {
            int[] xs = pixels(cell % columns, columns, image.getWidth());
            int[] ys = pixels(rows - 1 - cell / columns, rows, image.getHeight());
            double sum = 0;
            for (int y = ys[0]; y < ys[1]; y++) {
                for (int x = xs[0]; x < xs[1]; x++) {
                    sum += brightness(image, x, y);
                }
            }
            values[cell] = (float) (sum / (xs[1] - xs[0]) / (ys[1] - ys[0]));
        }
        return values;
    }

    /** The first pixel of a cell and the one after its last; a coarser picture gives the one under its centre. */
    private static int[] pixels(int cell, int cells, int pixels) {
        double scale = (double) pixels / cells;
        int first = (int) (scale < 1 ? (cell + 0.5) * scale : Math.round(cell * scale));
        return new int[] {first, scale < 1 ? first + 1 : (int) Math.round((cell + 1) * scale)};
    }

    /** What is transparent counts as black. */
    private static double brightness(BufferedImage image, int x, int y) {
        int argb = image.getRGB(x, y);
        double grey = ((argb >> 16 & 0xFF) + (argb >> 8 & 0xFF) + (argb & 0xFF)) / (3 * 255.0);
        if (image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            // Java takes grey pictures for linear light, and would brighten them.
            grey = image.getRaster().getSampleDouble(x, y, 0) / ((1L << image.getColorModel().getComponentSize(0)) - 1);
        }
        return grey * (argb >>> 24) / 255;
    }
}
