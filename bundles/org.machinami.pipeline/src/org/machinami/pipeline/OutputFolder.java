package org.machinami.pipeline;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Progress;
import org.machinami.core.Workers;
import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.model.ModelFormat;
import org.machinami.model.city.City;
import org.machinami.registry.Contribution;
import org.machinami.registry.Extensions;

/** A folder whose files are replaced in one step, so that a failure never leaves half a file. */
public final class OutputFolder implements ExportFolder {
    private static final Pattern LOOSE_EDIT = Pattern.compile("<edits line=\"[^\"]*\"\\s*/>");

    private static final Set<Path> DRAFTS = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> DRAFTS.forEach(draft -> draft.toFile().delete())));
    }

    private final Path folder;
    private boolean sparesEdits = true;
    private final List<Path> kept = new ArrayList<>();
    private final List<String> written = new ArrayList<>();

    /** Creates the folder now, so that a bad path is reported before the work and not after it. */
    public OutputFolder(Path folder) {
        this.folder = folder;
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    /** The usual formats are written side by side. Others wait, since they may need much memory or be a plugin's. */
    public void export(City city, List<Contribution<Exporter>> exporters, int threads, Progress progress) {
        Set<String> usual = Extensions.defaultExporters().stream().map(Contribution::id).collect(Collectors.toSet());
        List<Contribution<Exporter>> together = exporters.stream().filter(each -> usual.contains(each.id())).toList();
        progress.report("export", 0);
        Workers.<List<String>>feed(together.size(), threads, () -> i -> export(city, together.get(i)), (names, i) -> {
            written.addAll(names);
            progress.report("export", (i + 1.0) / exporters.size());
        });
        int done = together.size();
        for (Contribution<Exporter> exporter : exporters) {
            if (!together.contains(exporter)) {
                written.addAll(export(city, exporter));
                progress.report("export", (double) ++done / exporters.size());
            }
        }
    }

    private List<String> export(City city, Contribution<Exporter> exporter) {
        OutputFolder own = new OutputFolder(folder);
        own.kept.addAll(kept);
        exporter.run(format -> format.export(city, own));
        return own.written;
    }

    /** Saves what the user has edited over its file, through a link if it is one, and with its permissions. */
    public static void replace(Path file, Content content) {
        try {
            Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Optional<Set<PosixFilePermission>> rights = Files.exists(real)
                    && real.getFileSystem().supportedFileAttributeViews().contains("posix")
                            ? Optional.of(Files.getPosixFilePermissions(real)) : Optional.empty();
            OutputFolder folder = new OutputFolder(real.getParent());
            folder.sparesEdits = false;
            folder.write(real.getFileName().toString(), content);
            if (rights.isPresent()) {
                Files.setPosixFilePermissions(real, rights.get());
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Refuses to replace a file. */
    public void protect(Path file) {
        kept.add(file);
    }

    /** The names of the files written so far. */
    public List<String> written() {
        return List.copyOf(written);
    }

    @Override
    public void write(String name, Content content) {
        Path target = folder.resolve(name);
        Path draft = target.resolveSibling("." + target.getFileName() + "." + UUID.randomUUID() + ".part");
        try {
            for (Path file : kept) {
                if (Files.exists(target) && Files.isSameFile(file, target)) {
                    throw new InputException("unwritable-file", Location.of(target),
                            "writing it would lose a part of the input; choose another folder with --out");
                }
            }
            try {
                DRAFTS.add(draft);
                if (name.contains("/")) {
                    Files.createDirectories(target.getParent());
                }
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16)) {
                    content.writeTo(out);
                }
                // Or a power cut could leave the new name on an empty file.
                try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    channel.force(false);
                }
                spare(target);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
                DRAFTS.remove(draft);
            }
        } catch (IOException e) {
            throw unwritable(target, e);
        }
        written.add(name);
    }

    /** A model with edits by hand that no rule file has pinned gets another name, since no run brings it back. */
    private void spare(Path target) throws IOException {
        if (sparesEdits && ModelImporter.isModel(target) && Files.isRegularFile(target)
                && LOOSE_EDIT.matcher(Files.readString(target, StandardCharsets.ISO_8859_1)).find()) {
            Path free = Stream.iterate(1, i -> i + 1)
                    .map(i -> target.resolveSibling("edited-" + i + ModelFormat.EXTENSION)).filter(Files::notExists)
                    .findFirst().orElseThrow();
            Files.move(target, free);
            written.add(free.getFileName() + " (the earlier model, which has edits that are not pinned)");
        }
    }

    private static InputException unwritable(Path path, IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof FileAlreadyExistsException) {
            reason = "a file has that name";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileSystemException fault) {
            reason = fault.getReason();
        }
        InputException failure = new InputException("unwritable-file", Location.of(path),
                "it cannot be written" + (reason == null ? "" : " (" + reason + ")")
                        + "; make room, or choose another folder");
        failure.initCause(cause);
        return failure;
    }
}
