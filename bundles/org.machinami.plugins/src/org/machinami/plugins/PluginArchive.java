package org.machinami.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.text.InputFiles;

/** Takes the bundles out of a bundle jar or a zipped update site. */
final class PluginArchive {
    private static final long MAX_BYTES = 1L << 30;

    private PluginArchive() {
    }

    /** Those that the product has already are left behind. */
    static List<BundleJar> unpack(Path file, Path folder) throws IOException {
        InputFiles.requireReadable(file);
        List<BundleJar> bundles = new ArrayList<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (BundleJar.read(file).isPresent()) {
                BundleJar.read(Files.copy(file, folder.resolve("0.jar"))).ifPresent(bundles::add);
            }
            List<ZipEntry> entries = zip.stream().map(ZipEntry.class::cast)
                    .filter(entry -> bundles.isEmpty() && entry.getName().matches("(.*/)?plugins/[^/]+\\.jar"))
                    .toList();
            long room = MAX_BYTES;
            for (ZipEntry entry : entries) {
                // Under a name of our own, so that no entry can lead out of the folder.
                Path jar = folder.resolve(entries.indexOf(entry) + ".jar");
                try (InputStream in = zip.getInputStream(entry);
                        FileChannel out = FileChannel.open(jar, StandardOpenOption.CREATE_NEW,
                                StandardOpenOption.WRITE)) {
                    room -= out.transferFrom(Channels.newChannel(in), 0, room);
                }
                if (room == 0) {
                    throw new InputException("too-large", Location.of(file),
                            "unzipped it is over 1 GiB; check that it is a plugin");
                }
                Optional<BundleJar> bundle = BundleJar.read(jar).filter(found -> !found.name().endsWith(".source"));
                if (bundle.isPresent()) {
                    bundles.add(bundle.get());
                } else {
                    Files.delete(jar);
                }
            }
        } catch (ZipException e) {
            throw new InputException("unknown-format", Location.of(file),
                    "this is no whole jar or zip file (" + e.getMessage() + "); fetch or build it again");
        }
        if (bundles.isEmpty()) {
            throw new InputException("unknown-format", Location.of(file),
                    "it holds no bundle; name a jar that has a Bundle-SymbolicName, or a zipped update site");
        }
        return own(file, bundles);
    }

    private static List<BundleJar> own(Path file, List<BundleJar> bundles) throws IOException {
        List<BundleJar> own = new ArrayList<>();
        for (BundleJar bundle : bundles) {
            if (bundle.name().startsWith("org.machinami.") || PluginLoader.isOfProduct(bundle.name())) {
                Files.delete(bundle.file());
            } else {
                own.add(new BundleJar(Files.move(bundle.file(), bundle.file().resolveSibling(bundle.name() + ".jar"),
                        StandardCopyOption.REPLACE_EXISTING), bundle.name(), bundle.version()));
            }
        }
        if (own.isEmpty()) {
            throw new InputException("plugin-failed", Location.of(file),
                    "the name " + bundles.get(0).name() + " belongs to the product; give the plugin one of its own");
        }
        return own;
    }
}
