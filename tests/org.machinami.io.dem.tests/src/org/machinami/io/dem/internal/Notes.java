package org.machinami.io.dem.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.machinami.core.Location;
import org.machinami.core.io.ImportContext;

/** Keeps the codes of an importer's warnings. */
record Notes(List<String> warnings) implements ImportContext {
    Notes() {
        this(new ArrayList<>());
    }

    @Override
    public void used(Path sidecar) {
        assertTrue(Files.exists(sidecar));
    }

    @Override
    public void warn(String code, Location location, String message) {
        warnings.add(code);
    }
}
