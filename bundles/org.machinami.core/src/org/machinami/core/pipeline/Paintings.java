package org.machinami.core.pipeline;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Vocabulary;
import org.machinami.core.text.InputFiles;
import org.machinami.geometry.Point;
import org.machinami.lsystem.Sensor;
import org.machinami.model.Ground;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Painting;

/** Lays painted pictures over the terrain. A picture is stretched to cover it, north up; black is 0 and white is 1. */
public final class Paintings {
    private Paintings() {
    }

    static void place(City city, Map<String, Path> layers, Inputs inputs) {
        layers.forEach((name, file) -> {
            inputs.used(file);
            Painting painting = CityFactory.eINSTANCE.createPainting();
            painting.setName(name);
            painting.setValues(cells(read(file), city.getTerrain().getColumns(), city.getTerrain().getRows()));
            city.getPaintings().add(painting);
        });
    }

    private static BufferedImage read(Path file) {
        byte[] bytes = InputFiles.bytes(file);
        BufferedImage image;
        try {
            image = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
        } catch (IOException | RuntimeException e) {
            // Java's decoders meet damage with all kinds of exception.
            image = null;
        }
        if (image == null) {
            throw new InputException("bad-layer", Location.of(file),
                    "this is no picture that can be read; save it as PNG");
        }
        return image;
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

    /** The sensor of a painted layer at a moving place; null if the name is no layer's. */
    public static @Nullable Sensor sensor(City city, String name, Supplier<Point> place) {
        Ground ground = new Ground(city.getTerrain());
        for (Painting painting : city.getPaintings()) {
            if (name.equals(Vocabulary.LAYER_PREFIX + painting.getName())) {
                return none -> painting.getValues()[ground.index(ground.column(place.get().x()),
                        ground.row(place.get().y()))];
            }
        }
        return null;
    }
}
