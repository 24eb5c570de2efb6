package org.machinami.dsl.ide.services;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

import org.machinami.dsl.compiler.Sources;
import org.machinami.pipeline.Inputs;
import org.machinami.registry.Extensions;

/** Read-only copies of the rule libraries in the user's cache folder, since editors can open only files. */
public final class LibraryFiles {
    private static final Map<String, Path> COPIES = new ConcurrentHashMap<>();
    private static final Path CACHE = Optional.ofNullable(System.getenv("XDG_CACHE_HOME"))
            .filter(folder -> !folder.isBlank()).map(Path::of)
            .orElse(Path.of(System.getProperty("user.home"), ".cache")).resolve("machinami").resolve("libraries");
    private static final int HASH_LENGTH = 10;

    private LibraryFiles() {
    }

    /** @param file a path or a library's name, as a location has it */
    public static Path pathOf(String file) {
        return Extensions.libraryNames().contains(file) ? COPIES.computeIfAbsent(file, LibraryFiles::copy)
                : Path.of(file);
    }

    public static boolean isCopy(Path file) {
        return Sources.identity(file).startsWith(Sources.identity(CACHE));
    }

    /** In a folder that is named after its text, so that releases do not disturb one another. */
    private static Path copy(String name) {
        byte[] bytes = Extensions.library(name).orElseThrow().getBytes(StandardCharsets.UTF_8);
        Path file = CACHE.resolve(Inputs.sha256(bytes).substring(0, HASH_LENGTH)).resolve(name + ".city");
        try {
            if (!Files.isRegularFile(file) || !Arrays.equals(bytes, Files.readAllBytes(file))) {
                Path draft = Files.write(Files.createTempFile(Files.createDirectories(file.getParent()), name, ".part"),
                        bytes);
                Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING).toFile().setReadOnly();
            }
        } catch (IOException e) {
            // All else works without the copy, and an editor that is sent there says that it is missing.
            return file;
        }
        return file;
    }
}
