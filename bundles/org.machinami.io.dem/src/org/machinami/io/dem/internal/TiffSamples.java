package org.machinami.io.dem.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.machinami.core.InputException;
import org.machinami.core.Location;

/** Decodes the first band of a TIFF image, in strips or tiles, into heights. */
final class TiffSamples {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int PHOTOMETRIC = 262;
    private static final int STRIP_OFFSETS = 273;
    private static final int BANDS = 277;
    private static final int STRIP_ROWS = 278;
    private static final int STRIP_SIZES = 279;
    private static final int PLANAR = 284;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_SIZES = 325;
    private static final int EXTRA_SAMPLES = 338;
    private static final int FORMAT = 339;
    private static final int SIGNED = 2;
    private static final int FLOAT = 3;
    private static final String CONVERT = "convert it, for instance with 'gdal_translate -b 1 -ot Float32 "
            + "-co COMPRESS=DEFLATE'";

    private final TiffFile tiff;
    private final Path file;
    private final int columns;
    private final int rows;
    private final int bytes;
    private final int format;
    private final int predictor;
    /** Samples of one cell that lie together; the first is its height. */
    private final int interleave;
    private final boolean hasAlpha;
    private final TiffCodec codec;

    TiffSamples(TiffFile tiff, Path file) throws IOException {
        this.tiff = tiff;
        this.file = file;
        columns = tiff.integer(WIDTH, 0);
        rows = tiff.integer(HEIGHT, 0);
        Grids.requireSize(columns, rows, Location.of(file));
        int bits = tiff.integer(BITS, 1);
        int bands = tiff.integer(BANDS, 1);
        bytes = bits / 8;
        format = tiff.integer(FORMAT, 1);
        predictor = tiff.integer(PREDICTOR, 1);
        interleave = tiff.integer(PLANAR, 1) == 1 ? bands : 1;
        hasAlpha = interleave == 2 && tiff.integer(EXTRA_SAMPLES, 0) != 0;
        if (tiff.integer(PHOTOMETRIC, 1) > 1 || bands > 2 || bands < 1) {
            throw refusal("it is a colour picture or has many bands, not one band of heights; use the elevation file "
                    + "itself, or take its band out with 'gdal_translate -b 1'");
        }
        if (!List.of(8, 16, 32, 64).contains(bits) || format > FLOAT || format == FLOAT && bits < 32 || predictor > 3) {
            throw refusal("its " + bits + "-bit samples are of a kind that cannot be read; " + CONVERT);
        }
        int compression = tiff.integer(COMPRESSION, 1);
        codec = TiffCodec.of(compression).orElseThrow(() -> refusal("its compression (" + Map.of(7, "JPEG", 34887,
                "LERC",
                34925, "LZMA", 50000, "ZSTD").getOrDefault(compression, "code " + compression) + ") cannot be read; "
                        + CONVERT));
    }

    private InputException refusal(String message) {
        return new InputException("dem-unsupported", Location.of(file), message);
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    /** A tile that the file leaves out, as sparse files do, holds the nodata value or else 0. */
    void read(Raster raster, double nodata) throws IOException {
        boolean tiled = tiff.integer(TILE_WIDTH, 0) > 0;
        int width = tiled ? tiff.integer(TILE_WIDTH, 0) : columns;
        int height = tiled ? tiff.integer(TILE_HEIGHT, 0) : Math.min(rows, tiff.integer(STRIP_ROWS, rows));
        double[] offsets = tiff.numbers(tiled ? TILE_OFFSETS : STRIP_OFFSETS);
        double[] sizes = tiff.numbers(tiled ? TILE_SIZES : STRIP_SIZES);
        int across = (columns - 1) / width + 1;
        long blocks = height < 1 ? Long.MAX_VALUE : (long) across * ((rows - 1) / height + 1);
        if (Math.min(offsets.length, sizes.length) < blocks || (double) width * height * interleave * bytes > 2e9) {
            throw new EOFException();
        }
        Raster.requireRoom(width, height, Location.of(file));
        long[] line = new long[width * interleave];
        for (int block = 0; block < blocks; block++) {
            int left = block % across * width;
            int top = block / across * height;
            int lines = Math.min(height, rows - top);
            if (!raster.wants(left, top, width, lines)) {
                continue;
            }
            byte[] data = sizes[block] == 0 ? null
                    : codec.decode(tiff.bytes((long) offsets[block], (long) sizes[block]).array(),
                            lines * line.length * bytes);
            for (int y = 0; y < lines; y++) {
                if (data != null) {
                    unpack(data, y * line.length * bytes, line);
                }
                for (int x = 0; x < Math.min(width, columns - left); x++) {
                    double sparse = Double.isInfinite(nodata) ? 0 : nodata;
                    double value = data != null ? value(line[x * interleave]) : sparse;
                    boolean hidden = data != null && hasAlpha && line[x * 2 + 1] == 0;
                    raster.set(left + x, top + y, hidden || Grids.isNodata(value, nodata) ? Double.NaN : value);
                }
            }
        }
    }

    /** The bits of each sample in one line, with the predictor undone. */
    private void unpack(byte[] data, int start, long[] line) {
        boolean planes = predictor == 3;
        for (int i = interleave; planes && i < line.length * bytes; i++) {
            data[start + i] += data[start + i - interleave];
        }
        boolean highFirst = tiff.order() == ByteOrder.BIG_ENDIAN;
        for (int i = 0; i < line.length; i++) {
            long bits = 0;
            for (int b = 0; b < bytes; b++) {
                int within = highFirst ? b : bytes - 1 - b;
                int at = planes ? b * line.length + i : i * bytes + within;
                bits = bits << 8 | data[start + at] & 0xFF;
            }
            line[i] = (predictor == 2 && i >= interleave ? bits + line[i - interleave] : bits) & -1L >>> 64 - 8 * bytes;
        }
    }

    private double value(long bits) {
        if (format == FLOAT) {
            return bytes == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
        }
        int unused = 64 - 8 * bytes;
        return format == SIGNED ? bits << unused >> unused : bits;
    }
}
