package org.machinami.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** A bundle's file, with what its manifest says. */
public record BundleJar(Path file, String name, String version) {
    /** Empty for a zip file that is no bundle. */
    static Optional<BundleJar> read(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return Optional.ofNullable(jar.getManifest()).map(Manifest::getMainAttributes)
                    .filter(headers -> headers.getValue("Bundle-SymbolicName") != null)
                    .map(headers -> new BundleJar(file, headers.getValue("Bundle-SymbolicName").split(";")[0].strip(),
                            Objects.toString(headers.getValue("Bundle-Version"), "0.0.0")))
                    .filter(bundle -> bundle.name().matches("\\w[\\w.-]*"));
        }
    }
}
