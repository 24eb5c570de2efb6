package org.machinami.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import org.machinami.registry.Absences;
import org.machinami.text.Folders;

/** A folder of bundles that were installed together. It is named after the one with the shortest name. */
public record Plugin(Path folder) {
    /** One line for each thing that it contributes, as its kind and its name. */
    static final String OFFERS = "offers.txt";

    public String id() {
        return folder.getFileName().toString();
    }

    List<BundleJar> bundles() throws IOException {
        List<BundleJar> bundles = new ArrayList<>();
        for (Path file : Folders.list(folder)) {
            if (file.toString().endsWith(".jar")) {
                bundles.add(
                        BundleJar.read(file).orElseThrow(() -> new IOException(file.getFileName() + " is no bundle")));
            }
        }
        return bundles;
    }

    /** Empty if its files are damaged. */
    public String version() {
        try {
            return bundles().stream().min(Comparator.comparingInt(bundle -> bundle.name().length()))
                    .map(BundleJar::version).orElse("");
        } catch (IOException e) {
            return "";
        }
    }

    /** As they were found when it was installed. */
    public List<String> offers() {
        try {
            return Files.readAllLines(folder.resolve(OFFERS));
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Tells whoever asks for it, or for one of its names, why that is not there. */
    void noteAbsence(String state, String advice) {
        Absences.note(id(), "it " + state + "; " + advice);
        offers().forEach(offer -> Absences.note(offer.replaceFirst(".* ", ""),
                "it comes from the plugin " + id() + ", which " + state + "; " + advice));
    }
}
