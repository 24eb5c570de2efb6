package org.machinami.core.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

import org.machinami.core.Location;
import org.machinami.core.Omission;

/** What an importer may tell its caller. Plugins use it and do not implement it. */
public interface ImportContext {
    /** Notes that the result also depends on another file, such as a {@code .prj}. */
    void used(Path sidecar);

    void warn(String code, Location location, String message);

    /** Accounts for features of the file that are not in the result. */
    default void leaveOut(Omission omission) {
        warn(omission.code(), Location.of(omission.file()), omission.message());
    }

    /**
     * For an importer of folders or archives: reads one of their files with the importer that recognises it.
     *
     * @param within the context that the other importer is given
     * @return empty if no importer recognises the file
     */
    default <T> Optional<T> readPart(Path file, Class<T> type, ImportContext within) throws IOException {
        return Optional.empty();
    }

    /** An importer reads the settings that it knows through {@link #option}. */
    default ReadOptions options() {
        return ReadOptions.NONE;
    }

    /** The value of a setting; empty if it is not given. The user is warned of those that nobody asks for. */
    default String option(String name) {
        return options().settings().getOrDefault(name, "");
    }
}
