package org.machinami.text;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Lists and deletes folders. */
public final class Folders {
    private Folders() {
    }

    /** A jar keeps no rights, so a script that is copied out of one is told by its first line. */
    public static void permitIfScript(Path file) {
        if (new String(InputFiles.head(file), StandardCharsets.ISO_8859_1).startsWith("#!")) {
            file.toFile().setExecutable(true, false);
        }
    }

    /** In order, without what is hidden; none if there is no such folder. */
    public static List<Path> list(Path folder) {
        return Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .filter(file -> !file.getName().startsWith(".")).map(File::toPath).sorted().toList();
    }

    public static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
