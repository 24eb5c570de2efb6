package org.machinami.io.dem.internal;

import java.nio.file.Path;

import org.machinami.core.InputException;
import org.machinami.core.Location;

/**
 * What GDAL notes about a band of heights, in a GeoTIFF or in an {@code .aux.xml}: a height is its value times the
 * scale, plus the offset, in the unit.
 *
 * @param unit a name; empty if none is noted
 */
record BandNotes(double scale, double offset, String unit) {
    static final BandNotes NONE = new BandNotes(1, 0, "");

    /** From the texts of the three, each empty if it is not noted. */
    static BandNotes parse(String scale, String offset, String unit, Path file) {
        BandNotes notes = new BandNotes(number(scale, 1, file), number(offset, 0, file), unit.strip());
        if (notes.scale == 0 || !Double.isFinite(notes.scale + notes.offset)) {
            throw new InputException("dem-damaged", Location.of(file),
                    "the scale or the offset of its heights is no usable number; export it again");
        }
        return notes;
    }

    static double number(String text, double otherwise, Path file) {
        if (text.isBlank()) {
            return otherwise;
        }
        if (text.strip().matches("(?i)[-+]?(nan|inf.*)")) {
            return Double.NaN;
        }
        return Tokens.parse(text.strip()).orElseThrow(() -> new InputException("dem-damaged", Location.of(file),
                "'" + text + "' in its header is no number; export it again"));
    }

    boolean isScaled() {
        return scale != 1 || offset != 0;
    }

    /** These notes, and the other's where these say nothing. */
    BandNotes or(BandNotes other) {
        BandNotes scaled = isScaled() ? this : other;
        return new BandNotes(scaled.scale, scaled.offset, unit.isEmpty() ? other.unit : unit);
    }
}
