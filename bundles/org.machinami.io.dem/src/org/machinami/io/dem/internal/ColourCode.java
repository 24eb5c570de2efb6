package org.machinami.io.dem.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.machinami.core.Location;
import org.machinami.core.io.ImportContext;

/** A way to write a height as red, green and blue. */
enum ColourCode {
    TERRAIN_RGB("terrain.?rgb|mapbox|maptiler"), TERRARIUM("terrarium|mapzen|tilezen"),
    GSI("gsi|gsj|dem\\w*_png|cyberjapan");

    private final Pattern hint;

    ColourCode(String hint) {
        this.hint = Pattern.compile("(?i)" + hint);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** NaN for a clear pixel. */
    double metres(int argb) {
        int code = argb & 0xFFFFFF;
        return argb >>> 24 == 0 ? Double.NaN : switch (this) {
            case TERRAIN_RGB -> code / 10.0 - 10_000;
            case TERRARIUM -> code / 256.0 - 32_768;
            case GSI -> code == 1 << 23 ? Double.NaN : (code << 8 >> 8) / 100.0;
        };
    }

    /** The one that the user names; or else the one that gives heights on Earth, and of several the one in the path. */
    static ColourCode of(int[] pixels, Tile tile, Path file, ImportContext context) {
        String given = context.option("encoding");
        if (!given.isEmpty()) {
            return Arrays.stream(values()).filter(code -> code.label().equalsIgnoreCase(given)).findFirst()
                    .orElseThrow(() -> Options.wrong("encoding", given, "terrain-rgb, terrarium or gsi", file));
        }
        List<ColourCode> possible = Arrays.stream(values())
                .filter(code -> (code != GSI || tile.isNearJapan()) && code.suits(pixels)).toList();
        List<ColourCode> named = possible.stream()
                .filter(code -> possible.size() == 1 || code.hint.matcher(file.toString()).find()).toList();
        if (named.size() != 1) {
            throw Options.ambiguous(Location.of(file),
                    possible.isEmpty()
                            ? "its colours are no heights as terrain-rgb, terrarium or gsi, so it may be a mere picture"
                            : "its colours can be heights as "
                                    + possible.stream().map(ColourCode::label).collect(Collectors.joining(" or as ")),
                    "encoding=" + (possible.isEmpty() ? TERRAIN_RGB : possible.get(0)).label());
        }
        return named.get(0);
    }

    /** Terrain-RGB has no sea floor, and fills gaps with black. */
    private boolean suits(int[] pixels) {
        double lowest = this == TERRARIUM ? -11_500 : -500;
        return Arrays.stream(pixels).filter(pixel -> (pixel & 0xFFFFFF) != 0).mapToDouble(this::metres)
                .filter(height -> height < lowest || height > (this == GSI ? 3800 : 8900))
                .count() <= pixels.length / 1000;
    }
}
