package org.machinami.core.io;

import java.util.Map;
import java.util.TreeMap;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.geometry.Point;

/**
 * What the user says of a file that cannot say it itself, and which part of it is wanted.
 *
 * @param settings values as typed, by name
 * @param around the middle of the wanted square in WGS 84 degrees; null for the middle of the file
 * @param size that square's side in metres; 0 for the whole file. An importer may return more.
 */
public record ReadOptions(Map<String, String> settings, @Nullable Point around, double size) {
    public static final ReadOptions NONE = new ReadOptions(Map.of(), null, 0);

    /** From words such as {@code cell=50 range=0,600}. */
    public static ReadOptions parse(String words, Location location) {
        Map<String, String> settings = new TreeMap<>();
        for (String word : words.strip().split("\\s+")) {
            int equals = word.indexOf('=');
            if (equals > 0) {
                settings.put(word.substring(0, equals), word.substring(equals + 1));
            } else if (!word.isEmpty()) {
                throw new InputException("bad-option", location,
                        "'" + word + "' is no option for reading; write NAME=VALUE without spaces, as in range=0,600");
            }
        }
        return new ReadOptions(settings, null, 0);
    }

    public ReadOptions within(@Nullable Point middle, double side) {
        return new ReadOptions(settings, middle, side);
    }
}
