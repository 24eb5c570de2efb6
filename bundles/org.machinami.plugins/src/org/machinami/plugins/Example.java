package org.machinami.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.machinami.pipeline.OutputFolder;
import org.machinami.registry.Extension;
import org.machinami.registry.Extensions;
import org.machinami.text.Folders;
import org.machinami.text.InputFiles;

/** Files of a plugin for users to start from. */
public record Example(Extension entry) {
    public static List<Example> all() {
        return Extensions.entries(Extensions.CORE + "examples").stream().map(Example::new).toList();
    }

    public String name() {
        return entry.attribute("id");
    }

    public String description() {
        return entry.attribute("description");
    }

    /** Of the file to open first. */
    public String path() {
        return entry.attribute("path");
    }

    private String folder() {
        return path().replaceFirst("/?[^/]*$", "");
    }

    public boolean isCity() {
        return path().endsWith(".city");
    }

    public Optional<byte[]> preview() {
        return Optional.of(folder() + "/preview.jpg").filter(path -> entry.entry(path).isPresent()).map(entry::read);
    }

    /**
     * Never over a file, which may hold the user's edits.
     *
     * @return those that were there already and differ
     */
    public List<Path> copyTo(Path target) {
        List<Path> kept = new ArrayList<>();
        try {
            for (String folder : (folder() + "," + entry.attribute("needs")).split(",")) {
                for (String path : folder.isBlank() ? List.of(path()) : entry.files(folder.strip())) {
                    Path file = target.resolve(path);
                    if (Files.notExists(file)) {
                        new OutputFolder(file.getParent()).write(file.getFileName().toString(),
                                out -> out.write(entry.read(path)));
                        Folders.permitIfScript(file);
                    } else if (!Arrays.equals(Files.readAllBytes(file), entry.read(path))) {
                        kept.add(file);
                    }
                }
            }
        } catch (IOException e) {
            throw InputFiles.unreadable(target, e);
        }
        return kept;
    }
}
