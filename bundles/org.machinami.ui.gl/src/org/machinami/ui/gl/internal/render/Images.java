package org.machinami.ui.gl.internal.render;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;

import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.machinami.scene.Surface;

/**
 * The pictures for the surfaces: generated ones, and any that the user has put in their place.
 *
 * @param problems a line for each file that is not used
 */
public record Images(Map<Surface, Pixels> surfaces, Pixels noise, List<String> problems) {
    private static final Map<Surface, Pixels> GENERATED = new ConcurrentHashMap<>();
    private static final int MAX_SIDE = 2048;

    /** @param argb from the bottom row up */
    public record Pixels(int width, int height, int[] argb, boolean isUsers) {
    }

    /** Not for the UI thread. A file is named after its surface, as in brick.png. */
    public static Images load(Path folder) {
        Map<Surface, Pixels> surfaces = new EnumMap<>(Surface.class);
        for (Surface surface : Surface.values()) {
            surfaces.put(surface, GENERATED.computeIfAbsent(surface,
                    key -> grey((u, v) -> Patterns.of(surface, u, v) / 2)));
        }
        List<String> problems = new ArrayList<>();
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            String[] name = file.getName().toLowerCase(Locale.ROOT).split("\\.(?=png$|jpe?g$)");
            Optional<Surface> surface = Arrays.stream(Surface.values()).filter(each -> each.label().equals(name[0]))
                    .findFirst();
            if (name.length == 2 && surface.isEmpty()) {
                problems.add(file + ": no surface has this name. They are " + Arrays.stream(Surface.values())
                        .map(Surface::label).collect(Collectors.joining(", ")) + ".");
            } else if (name.length == 2) {
                try {
                    surfaces.put(surface.get(), read(new ImageData(file.toString())));
                } catch (SWTException e) {
                    problems.add(file + ": this cannot be read as a PNG or JPEG picture.");
                }
            }
        }
        return new Images(surfaces, grey(Patterns::clouds), problems);
    }

    private static Pixels grey(DoubleBinaryOperator brightness) {
        int[] argb = new int[Patterns.SIDE * Patterns.SIDE];
        Arrays.setAll(argb, i -> 0x010101 * (int) Math.round(255 * brightness.applyAsDouble((double) (i % Patterns.SIDE)
                / Patterns.SIDE, (double) (i / Patterns.SIDE) / Patterns.SIDE)));
        return new Pixels(Patterns.SIDE, Patterns.SIDE, argb, false);
    }

    private static Pixels read(ImageData whole) {
        ImageData image = whole.scaledTo(Math.min(MAX_SIDE, whole.width), Math.min(MAX_SIDE, whole.height));
        int[] argb = new int[image.width * image.height];
        Arrays.setAll(argb, i -> {
            RGB colour = image.palette.getRGB(image.getPixel(i % image.width, image.height - 1 - i / image.width));
            return colour.red << 16 | colour.green << 8 | colour.blue;
        });
        return new Pixels(image.width, image.height, argb, true);
    }
}
