package org.machinami.plugins;

import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.SourceVersion;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.pipeline.OutputFolder;
import org.machinami.text.Folders;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Writes a Tycho project for a new plugin, which builds against this installation. */
public final class Scaffold {
    /** What the template has in place of the id, and of the generator's name. */
    private static final String ID = "org.example.sample";
    private static final String GENERATOR = "sampleGrid";
    private static final String WORD = "[a-z][a-z0-9_]*";

    private Scaffold() {
    }

    /** From the letters and digits in a folder's name. */
    public static String usualId(Path folder) {
        String id = "org.example." + String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                .toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        return obstacle(id).isEmpty() ? id : "org.example.plugin";
    }

    /** What is wrong with an id. */
    public static Optional<String> obstacle(String id) {
        if (!id.matches(WORD + "(\\." + WORD + ")+") || !SourceVersion.isName(id)) {
            return Optional.of("an id is a Java package name in lower case, such as org.example.streets");
        }
        return id.startsWith("org.machinami") || id.startsWith("java.")
                ? Optional.of("that id belongs to others; start it with your own domain") : Optional.empty();
    }

    public static void write(Path folder, String id) {
        if (Files.isRegularFile(folder) || !Folders.list(folder).isEmpty()) {
            throw new InputException("unwritable-file", Location.of(folder), "it is not empty; name a new folder");
        }
        Bundle own = FrameworkUtil.getBundle(Scaffold.class);
        String product = Installation.home().toString().replace('\\', '/').replace("&", "&amp;").replace("<", "&lt;")
                .replace("\"", "&quot;");
        for (URL entry : Collections.list(own.findEntries("template", "*", true))) {
            if (!entry.getPath().endsWith("/")) {
                Path file = folder.resolve(entry.getPath().substring("/template/".length())
                        .replace(ID.replace('.', '/'), id.replace('.', '/')).replace("gitignore", ".gitignore"));
                new OutputFolder(file.getParent()).write(file.getFileName().toString(), out -> {
                    try (InputStream in = entry.openStream()) {
                        out.write(
                                new String(in.readAllBytes(), StandardCharsets.UTF_8).replace(GENERATOR, generator(id))
                                        .replace(ID, id).replace("${system_property:machinami.home}", product)
                                        .getBytes(StandardCharsets.UTF_8));
                    }
                });
                Folders.permitIfScript(file);
            }
        }
    }

    /** Its name in rule files. */
    public static String generator(String id) {
        return id.substring(id.lastIndexOf('.') + 1) + "Grid";
    }
}
