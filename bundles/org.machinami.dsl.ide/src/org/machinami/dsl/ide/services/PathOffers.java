package org.machinami.dsl.ide.services;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Completes a path in double quotes. */
final class PathOffers {
    private static final Pattern OPEN_QUOTE =
            Pattern.compile("((?:[^\"/]|/(?!/)|\"[^\"]*\")*+)\"([^\"]*[/\\\\])?([^\"/\\\\]*)");

    private PathOffers() {
    }

    /** Empty if the caret is in no quotes. */
    static Optional<List<Completions.Completion>> at(Path file, String text, int caret) {
        Matcher line = OPEN_QUOTE.matcher(text.substring(text.lastIndexOf('\n', caret - 1) + 1, caret));
        if (!line.matches()) {
            return Optional.empty();
        }
        String typed = line.group(3);
        boolean isImport = line.group(1).strip().equals("import");
        try {
            File folder = file.toAbsolutePath().resolveSibling(Objects.toString(line.group(2), ".").replace('\\', '/'))
                    .toFile();
            return Optional.of(Arrays.stream(Objects.requireNonNullElse(folder.listFiles(), new File[0]))
                    .filter(each -> !each.isHidden() && !each.toPath().normalize().equals(file.toAbsolutePath())
                    && each.getName().regionMatches(true, 0, typed, 0, typed.length())
                    && (each.isDirectory() || each.getName().endsWith(".city") == isImport))
                    .map(each -> each.getName() + (each.isDirectory() ? "/" : "")).sorted()
                    .map(name -> new Completions.Completion(caret - typed.length(), name.endsWith("/")
                    || text.startsWith("\"", caret) ? name : name + "\"", name, "")).toList());
        } catch (InvalidPathException e) {
            return Optional.of(List.of());
        }
    }
}
