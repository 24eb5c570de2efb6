package org.machinami.io.dem.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

import org.machinami.core.InputException;
import org.machinami.core.Location;

/** What several elevation formats have in common: sizes, nodata, and files that lie beside them. */
final class Grids {
    /** Stands for "the file names no nodata value". */
    static final double NO_NODATA = Double.POSITIVE_INFINITY;
    private static final int MAX_SIDE = 2_000_000;

    private Grids() {
    }

    static void requireSize(double columns, double rows, Location location) {
        if (columns < 1 || rows < 1 || columns != Math.rint(columns) || rows != Math.rint(rows)) {
            throw new InputException("dem-damaged", location,
                    "it states no usable number of columns and rows; fetch or export it again");
        }
        if (Math.max(columns, rows) > MAX_SIDE) {
            throw new InputException("too-large", location,
                    String.format(Locale.ROOT,
                            "it has %.0f x %.0f cells, and a side may have %d; cut out the area that you need", columns,
                            rows, MAX_SIDE));
        }
    }

    /** Writers print the nodata value of 32-bit floats with too few or too many digits, so it is compared as one. */
    static boolean isNodata(double value, double nodata) {
        return !(Math.abs(value) < 1e30) || (float) value == (float) nodata;
    }

    static boolean isNamed(Path file, String extensions) {
        return file.toString().matches("(?is).*\\.(" + extensions + ")");
    }

    /** The file of the same name with one of some other extensions, in either case. */
    static Optional<Path> sidecar(Path file, String... extensions) {
        String stem = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        return Arrays.stream(extensions).flatMap(each -> Stream.of(each, each.toUpperCase(Locale.ROOT)))
                .map(each -> file.resolveSibling(stem + "." + each)).filter(Files::isRegularFile).findFirst();
    }
}
