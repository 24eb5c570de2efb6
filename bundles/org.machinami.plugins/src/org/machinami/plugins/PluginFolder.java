package org.machinami.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

import org.machinami.core.Functions;
import org.machinami.core.Generator;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.registry.Contribution;
import org.machinami.registry.DeclaredStage;
import org.machinami.registry.Extensions;
import org.machinami.registry.Stages;
import org.machinami.text.Folders;
import org.machinami.text.Spelling;

/** The user's plugins on disk. A change takes effect at the next start. */
public final class PluginFolder {
    private final Path folder = Installation.user().resolve("plugins");
    /** What removed plugins offered, so that a rule file that still needs one can be told which. */
    private final Path memory = Installation.user().resolve("removed");

    public Path path() {
        return folder;
    }

    public List<Plugin> installed() {
        return Folders.list(folder).stream().filter(Files::isDirectory).map(Plugin::new).toList();
    }

    List<Plugin> removed() {
        return Folders.list(memory).stream().map(Plugin::new).toList();
    }

    /**
     * Tries it out first, in this process, which must not have loaded any plugin. If that fails, an earlier version
     * stays.
     */
    public Plugin install(Path file) {
        Path draft = folder.resolve("." + UUID.randomUUID());
        try {
            try {
                List<BundleJar> bundles = PluginArchive.unpack(file, Files.createDirectories(draft));
                for (BundleJar bundle : bundles) {
                    PluginXml.check(bundle, file);
                }
                List<String> offers = tryOut(file, new Plugin(draft), bundles);
                Plugin plugin = new Plugin(folder.resolve(id(bundles)));
                Files.write(draft.resolve(Plugin.OFFERS), offers);
                discard(plugin.folder());
                Files.move(draft, plugin.folder(), StandardCopyOption.ATOMIC_MOVE);
                Folders.delete(memory.resolve(plugin.id()));
                return plugin;
            } finally {
                Folders.delete(draft);
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private static String id(List<BundleJar> bundles) {
        // A site may also hold the libraries that the plugin needs.
        return Collections.min(bundles,
                Comparator.<BundleJar, Boolean>comparing(bundle -> Extensions.declaredBy(bundle.name()).isEmpty())
                        .thenComparingInt(bundle -> bundle.name().length()))
                .name();
    }

    private List<String> tryOut(Path file, Plugin draft, List<BundleJar> bundles) {
        List<String> names = bundles.stream().map(BundleJar::name).toList();
        String cause = PluginLoader.load(Stream
                .concat(Stream.of(draft), installed().stream().filter(other -> !names.contains(other.id()))).toList())
                .get(draft);
        if (cause != null) {
            throw new InputException("plugin-failed", Location.of(file), "it is not installed, because " + cause
                    + "; get a build for this version, or install what it needs first");
        }
        return names.stream().flatMap(name -> Extensions.declaredBy(name).stream()).flatMap(PluginFolder::offers)
                .toList();
    }

    /** Views and layers are not loaded, since they would need a display. */
    private static Stream<String> offers(Contribution<Object> entry) {
        String own = entry.kind() + " " + (entry.kind().equals("generator") ? entry.attribute("stage") + " " : "")
                + entry.id();
        requireSoundStage(entry);
        return entry.attribute("class").isEmpty() || Set.of("view", "layer").contains(entry.kind()) ? Stream.of(own)
                : entry.call(made -> {
                    if (made instanceof Generator generator) {
                        generator.parameters();
                    }
                    return made instanceof Functions set
                            ? set.functions().stream().map(function -> "function " + function.word().name()).toList()
                            : List.of(own);
                }).stream();
    }

    private static void requireSoundStage(Contribution<Object> entry) {
        List<DeclaredStage> stages = Stages.declared();
        String stage = entry.attribute("stage");
        Optional<String> fault = Optional.empty();
        if (entry.kind().equals("stage")) {
            fault = stages.stream().filter(each -> each.id().equals(entry.id())).findFirst()
                    .flatMap(own -> Stages.objection(own, stages));
        } else if (entry.kind().equals("generator") && stages.stream().noneMatch(each -> each.id().equals(stage))) {
            fault = Optional.of("its generator '" + entry.id() + "' is for the stage '" + stage
                    + "', and there is none; correct its plugin.xml");
        }
        if (fault.isPresent()) {
            throw new InputException("plugin-failed", Location.of(entry.plugin()), fault.get());
        }
    }

    public void remove(String id) {
        List<String> known = installed().stream().map(Plugin::id).toList();
        if (!known.contains(id)) {
            throw new InputException("unknown-name", Location.of(folder), "there is no plugin '" + id + "'; "
                    + Spelling.remedy(id, known, "'machinami plugin list' shows what there is"));
        }
        try {
            Files.write(Files.createDirectories(memory.resolve(id)).resolve(Plugin.OFFERS),
                    new Plugin(folder.resolve(id)).offers());
            discard(folder.resolve(id));
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Hidden first, so that no start finds half a plugin. */
    private void discard(Path plugin) throws IOException {
        if (Files.exists(plugin)) {
            Folders.delete(Files.move(plugin, folder.resolve("." + UUID.randomUUID())));
        }
    }

    private InputException unwritable(IOException cause) {
        return new InputException("unwritable-file", Location.of(folder), "it cannot be changed (" + cause
                + "); close other Machinamis, or set MACHINAMI_USER to a folder of your own");
    }
}
