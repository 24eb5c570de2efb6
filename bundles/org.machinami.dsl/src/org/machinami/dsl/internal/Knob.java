package org.machinami.dsl.internal;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Parameter;

/**
 * A parameter as a slider needs it.
 *
 * @param name what {@code --set} calls it
 * @param value in base units, as the files give it
 * @param formula where that value is written: in the declaration, or in the override that is in force
 */
public record Knob(String name, Parameter.Kind kind, Parameter.Range range, double value, Location formula,
        String documentation) {
    /** A value as the language writes it. */
    public String format(double number) {
        return kind == Parameter.Kind.FLAG ? Boolean.toString(number != 0) : range.unit().format(number);
    }

    /** @throws InputException if the text is no value that it can take */
    public double parse(String text) {
        double number = Values.parse(name, text, kind, range.unit(), formula);
        Values.admit(name, number, kind, range, formula);
        return number;
    }
}
