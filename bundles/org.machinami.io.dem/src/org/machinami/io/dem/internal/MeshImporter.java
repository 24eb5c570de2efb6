package org.machinami.io.dem.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.text.InputFiles;

/** Reads the GSI's old 50 m and 250 m meshes: fixed-width text in tenths of a metre, on the Tokyo datum. */
public final class MeshImporter implements Importer<ElevationGrid> {
    private static final int TOKYO = 4301;
    private static final int FIRST_HEIGHT = 9;
    private static final int WIDTH = 5;

    @Override
    public Class<ElevationGrid> type() {
        return ElevationGrid.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return Grids.isNamed(file, "mem|sem");
    }

    /** A line, with a character for each byte. */
    private record Line(String text, Path file, int number) {
        int field(int start, int length) {
            String field = start + length > text.length() ? "" : text.substring(start, start + length).strip();
            if (!field.matches("-?\\d+")) {
                throw fault(start + 1, field.isEmpty() ? "a number is missing here" : "'" + field + "' is no number");
            }
            return Integer.parseInt(field);
        }

        /** DDDMMSS. */
        double degrees(int start) {
            int packed = field(start, 7);
            return packed / 10_000 + packed / 100 % 100 / 60.0 + packed % 100 / 3600.0;
        }

        InputException fault(int column, String cause) {
            return new InputException("dem-damaged", Location.of(file, number, column),
                    cause + "; use the file as it was published, since every byte has its place");
        }
    }

    @Override
    public ElevationGrid read(Path file, ImportContext context) {
        byte[] bytes = InputFiles.bytes(file);
        // An editor may have saved it again with a byte-order mark.
        boolean isMarked = bytes.length > 1 && (bytes[0] < 0 || bytes[0] == 0 || bytes[1] == 0);
        List<String> lines = (isMarked ? InputFiles.preview(bytes) : new String(bytes, StandardCharsets.ISO_8859_1))
                .replace("\u001A", "").lines().toList();
        Line header = new Line(lines.isEmpty() ? "" : lines.get(0), file, 1);
        int columns = header.field(23, 3);
        int rows = header.field(26, 3);
        Grids.requireSize(columns, rows, Location.of(file, 1, 24));
        double west = header.degrees(36);
        double north = header.degrees(43);
        Raster raster = new Raster(new Layout(columns, rows, west, north, (header.degrees(50) - west) / columns,
                (north - header.degrees(29)) / rows), Metadata.fixed(TOKYO, file), file, context);
        BitSet present = new BitSet();
        for (int i = 1; i < lines.size(); i++) {
            Line line = new Line(lines.get(i), file, i + 1);
            if (!line.text().isBlank()) {
                int row = line.field(6, 3) - 1;
                if (row < 0 || row >= rows || present.get(row)) {
                    throw line.fault(7, "row " + (row + 1) + " is given twice, or is not among the " + rows);
                }
                present.set(row);
                for (int column = 0; column < columns; column++) {
                    int tenths = line.field(FIRST_HEIGHT + WIDTH * column, WIDTH);
                    raster.set(column, row, tenths == -9999 ? Double.NaN : tenths / 10.0);
                }
            }
        }
        // The names of the sheets come before the count, and are as wide as that only in Shift_JIS.
        Matcher flags = Pattern.compile("[01]{" + rows + "}").matcher(header.text());
        if (flags.find() && flags.group().chars().filter(flag -> flag == '1').count() > present.cardinality()) {
            throw header.fault(flags.start() + 1,
                    "only " + present.cardinality() + " of the rows that are listed here follow");
        }
        return raster.grid();
    }
}
