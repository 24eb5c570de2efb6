package org.machinami.dsl.compiler;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Parameter;

/**
 * A parameter as a slider needs it.
 *
 * @param name what {@code --set} calls it
 * @param value in base units, as the files give it
 * @param formula where that value is written: in the declaration, in the override that is in force, or in a stage's
 *     line. It has no length if the line leaves it out.
 * @param group its file, or its stage and generator
 */
public record Knob(String name, Parameter.Kind kind, Parameter.Range range, double value, Location formula,
        String documentation, String group) {
    /** Whether it is a generator's parameter that the city leaves at its default. */
    public boolean isUnwritten() {
        return formula.length() == 0;
    }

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
