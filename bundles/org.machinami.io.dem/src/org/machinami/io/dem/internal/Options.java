package org.machinami.io.dem.internal;

import java.nio.file.Path;
import java.util.Arrays;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ImportContext;

/** Reads what the user says of a file. */
final class Options {
    private Options() {
    }

    /** Empty if the option is not given. */
    static double[] numbers(ImportContext context, String name, String example, Path file) {
        String text = context.option(name);
        if (text.isEmpty()) {
            return new double[0];
        }
        String[] parts = text.split("[,/]", -1);
        if (parts.length != example.split("[,/]").length
                || !Arrays.stream(parts).allMatch(part -> part.matches("[-+]?\\d{1,12}(\\.\\d+)?m?"))) {
            throw wrong(name, text, example, file);
        }
        return Arrays.stream(parts).mapToDouble(part -> Double.parseDouble(part.replace("m", ""))).toArray();
    }

    static InputException wrong(String name, String text, String example, Path file) {
        return new InputException("bad-option", Location.of(file),
                name + "=" + text + " is not understood; write it as in " + name + "=" + example);
    }

    /** @param example the options that settle it */
    static InputException ambiguous(Location location, String cause, String example) {
        return new InputException("dem-ambiguous", location, cause + "; say so with --read \"" + example
                + "\", or with read = \"" + example + "\" in the rule file");
    }
}
