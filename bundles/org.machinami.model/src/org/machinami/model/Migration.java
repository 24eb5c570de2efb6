package org.machinami.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.machinami.model.city.CityPackage;
import org.machinami.model.internal.ListText;
import org.machinami.model.internal.RasterText;

/** The step from one format to the next. A file passes through every step after its own format as it is read. */
enum Migration {
    /** Format 1 coded genes and colours as it did heights. */
    TO_FORMAT_2(2) {
        @Override
        String text(EStructuralFeature feature, String text) {
            if (feature == CityPackage.Literals.BLOCK_PLAN__GENES) {
                return Objects.toString(ListText.printDecimals(RasterText.parseFloats(text)));
            }
            if (feature == CityPackage.Literals.FIGURE__COLOURS) {
                return Objects.toString(ListText.printColours(RasterText.parseFloats(text)));
            }
            return text;
        }
    };

    private final int target;

    Migration(int target) {
        this.target = target;
    }

    /** In their order. */
    static List<Migration> from(int version) {
        return Arrays.stream(values()).filter(step -> step.target > version).toList();
    }

    /**
     * A value as the next format spells it.
     *
     * @throws IllegalArgumentException if it was no value in the older one
     */
    abstract String text(EStructuralFeature feature, String text);
}
