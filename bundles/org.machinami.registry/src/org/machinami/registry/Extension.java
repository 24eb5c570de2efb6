package org.machinami.registry;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Optional;

import org.machinami.core.InputException;
import org.machinami.core.Location;

/** One entry of an extension point, as a plugin's {@code plugin.xml} states it. */
public interface Extension {
    /** The symbolic name of its plugin. */
    String plugin();

    /** The name of its element, such as {@code generator}. */
    String kind();

    /** Empty if it is not given. */
    String attribute(String name);

    /** A new instance of its {@code class}. */
    Object create() throws ReflectiveOperationException;

    /** A file of its plugin. */
    Optional<URL> entry(String path);

    /** The paths of all files under a folder of its plugin. */
    List<String> files(String folder) throws IOException;

    default boolean isBuiltIn() {
        return plugin().startsWith("org.machinami.");
    }

    /** @throws InputException if its plugin lacks the file */
    default byte[] read(String path) {
        try (InputStream in = entry(path).orElseThrow(FileNotFoundException::new).openStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new InputException("plugin-failed", Location.of(plugin()),
                    "it lacks its file " + path + "; tell its authors");
        }
    }
}
