package org.machinami.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Omission;
import org.machinami.core.io.BuildingOutlines;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.core.io.ReadOptions;
import org.machinami.core.io.RoadLines;
import org.machinami.geodata.Cause;
import org.machinami.geodata.Omissions.Features;
import org.machinami.registry.Contribution;
import org.machinami.registry.Extensions;
import org.machinami.text.InputFiles;

/** Reads files through the importers, and remembers what was read and what the user was warned of. */
public final class Inputs implements ImportContext {

    private final Set<Path> files = new LinkedHashSet<>();
    /** Sets, because a file may be read twice. */
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();
    private final Set<Omission> omissions = new LinkedHashSet<>();
    /** Which features have been asked for, of which file. */
    private final Set<Map.Entry<String, Path>> requests = new HashSet<>();

    private final Set<String> asked = new HashSet<>();
    private ReadOptions options = ReadOptions.NONE;

    public <T> T read(Path file, Class<T> type) {
        return read(file, type, ReadOptions.NONE);
    }

    public <T> T read(Path file, Class<T> type, ReadOptions given) {
        options = given;
        asked.clear();
        T result = recognise(file, type);
        if (type == RoadLines.class || type == BuildingOutlines.class) {
            Features features = type == RoadLines.class ? Features.ROADS : Features.BUILDINGS;
            requests.add(Map.entry(features.id(), identity(file)));
        }
        given.settings().keySet().stream().filter(name -> !asked.contains(name)).forEach(name -> warn("unused-option",
                Location.of(file), "the option '" + name + "' means nothing for this file; correct or remove it"));
        return result;
    }

    @Override
    public ReadOptions options() {
        return options;
    }

    @Override
    public String option(String name) {
        asked.add(name);
        return options.settings().getOrDefault(name, "");
    }

    private <T> T recognise(Path file, Class<T> type) {
        boolean isMosaic = type == ElevationGrid.class && Files.isDirectory(file);
        if (!isMosaic) {
            InputFiles.requireReadable(file);
        }
        byte[] head = isMosaic ? new byte[0] : InputFiles.head(file);
        if (head.length == 0 && !isMosaic) {
            throw new InputException("unknown-format", Location.of(file), "the file is empty; fetch or save it again");
        }
        List<String> formats = new ArrayList<>();
        for (Contribution<Object> each : Extensions.importers()) {
            if (each.call(plugin -> ((Importer<?>) plugin).type() == type)) {
                if (each.call(plugin -> ((Importer<?>) plugin).recognises(file, head))) {
                    used(file);
                    return each.call(plugin -> type.cast(read((Importer<?>) plugin, file)));
                }
                formats.add(each.description());
            }
        }
        throw new InputException("unknown-format", Location.of(file),
                "this format cannot be read here; convert it to one of: " + String.join(", ", formats));
    }

    private @Nullable Object read(Importer<?> importer, Path file) {
        try {
            return importer.read(file, this);
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    @Override
    public <T> Optional<T> readPart(Path file, Class<T> type, ImportContext within) throws IOException {
        byte[] head = InputFiles.head(file);
        for (Contribution<Object> each : Extensions.importers()) {
            if (head.length > 0 && each.call(plugin -> plugin) instanceof Importer<?> importer
                    && importer.type() == type && importer.recognises(file, head)) {
                within.used(file);
                return Optional.of(type.cast(Objects.requireNonNull(importer.read(file, within))));
            }
        }
        return Optional.empty();
    }

    @Override
    public void used(Path file) {
        if (!Files.isDirectory(file)) {
            files.add(file);
        }
    }

    @Override
    public void warn(String code, Location location, String message) {
        warnings.add(Diagnostic.warning(code, location, message));
    }

    @Override
    public void leaveOut(Omission omission) {
        omissions.add(omission);
    }

    private static Path identity(Path file) {
        return file.toAbsolutePath().normalize();
    }

    /** What one reading of a map has passed over is no omission if another has asked for it. */
    public List<Omission> omissions() {
        Map<List<Object>, Omission> distinct = new LinkedHashMap<>();
        for (Omission omission : omissions) {
            boolean isReadElsewhere = omission.cause().equals(Cause.NOT_ASKED_FOR.id())
                    && requests.contains(Map.entry(omission.features(), identity(omission.file())));
            if (!isReadElsewhere) {
                distinct.putIfAbsent(List.of(identity(omission.file()), omission.message()), omission);
            }
        }
        return List.copyOf(distinct.values());
    }

    void addAll(Inputs other) {
        omissions.addAll(other.omissions);
        requests.addAll(other.requests);
        files.addAll(other.files);
        warnings.addAll(other.warnings);
    }

    public List<Diagnostic> warnings() {
        return Stream.concat(warnings.stream(), omissions().stream().map(
                omission -> Diagnostic.warning(omission.code(), Location.of(omission.file()), omission.message())))
                .toList();
    }

    /** For work that only measures a map's roads, and so misses none of its other features. */
    public List<Diagnostic> warningsOfRoads() {
        return warnings().stream().filter(warning -> !warning.code().matches("(buildings|features)-left-out")).toList();
    }

    /** The SHA-256 of every file read, by its path. */
    Map<String, String> checksums() {
        Map<String, String> checksums = new LinkedHashMap<>();
        for (Path file : files) {
            try (InputStream in = Files.newInputStream(file)) {
                checksums.put(file.toString(), sha256(in));
            } catch (IOException e) {
                throw InputFiles.unreadable(file, e);
            }
        }
        return checksums;
    }

    public static String sha256(byte[] bytes) {
        return HexFormat.of().formatHex(digest().digest(bytes));
    }

    private static String sha256(InputStream in) throws IOException {
        MessageDigest digest = digest();
        new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
