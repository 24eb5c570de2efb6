package org.machinami.experiments;

import java.util.List;
import java.util.stream.Collectors;

/** Writes commands for a POSIX shell. */
final class Shell {
    private Shell() {
    }

    static String line(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w./=,:+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
