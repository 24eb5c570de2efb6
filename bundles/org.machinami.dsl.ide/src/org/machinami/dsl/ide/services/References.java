package org.machinami.dsl.ide.services;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.dsl.compiler.SourceFile;
import org.machinami.dsl.compiler.Sources;

/** Finds a name in all files, and renames it there. */
public final class References {
    private final Analysis home;
    private final Mention mention;
    private final Map<Path, Analysis> files = new TreeMap<>();

    /** @param others the rule files of the workspace */
    public References(Analysis home, Mention mention, Collection<Path> others) {
        this.home = home;
        this.mention = mention;
        Map<Path, String> texts = new HashMap<>(home.unsaved());
        texts.put(home.file(), home.text());
        files.put(Sources.identity(home.file()), home);
        Stream<Path> imported = home.program().sources().files().stream()
                .map(source -> LibraryFiles.pathOf(source.name()));
        for (Path file : Stream.concat(others.stream(), imported).map(Sources::identity).distinct().toList()) {
            try {
                files.computeIfAbsent(file, key -> Analysis.of(key, texts));
            } catch (InputException unreadable) {
                files.remove(file);
            }
        }
    }

    /** The declarations too. */
    public List<TextPlace> places() {
        return files.values().stream().flatMap(file -> file.mentions().stream()).filter(mention::meansTheSame)
                .map(Mention::place).toList();
    }

    /** The text in which a place was found. */
    public String text(Path file) {
        return Objects.requireNonNull(files.get(file)).text();
    }

    /** Why a name cannot be renamed at all, if it cannot. */
    public static Optional<String> obstacle(Mention mention) {
        if (mention.declarations().isEmpty() || mention.kind() == Colouring.Kind.TEXT) {
            return Optional.of("'" + mention.name() + "' is no name that a rule file declares.");
        }
        return LibraryFiles.isCopy(mention.declarations().get(0).file())
                ? Optional.of("'" + mention.name() + "' belongs to a library, which cannot be changed.")
                : Optional.empty();
    }

    /** @throws InputException if that would change what any name means, or cannot be known not to */
    public Map<Path, List<TextChange>> rename(String name) {
        obstacle(mention).ifPresent(reason -> {
            throw refusal(reason);
        });
        if (!name.matches("[\\p{L}_][\\p{L}\\d_]*") || new SourceFile("", home.file(), "let " + name + " = 1")
                .syntaxError() != null) {
            throw refusal("'" + name + "' cannot be a name. Use letters, digits and _, start with a letter, and avoid "
                    + "keywords.");
        }
        Map<Path, List<TextChange>> changes = places().stream()
                .collect(Collectors.groupingBy(TextPlace::file, TreeMap::new,
                Collectors.mapping(place -> new TextChange(place.offset(), place.length(), name),
                        Collectors.toList())));
        Map<Path, String> texts = new HashMap<>();
        files.forEach((file, analysis) -> texts.put(file,
                TextChange.apply(analysis.text(), changes.getOrDefault(file, List.of()))));
        files.forEach((file, before) -> {
            if (changes.containsKey(file) || !Collections.disjoint(before.imports(), changes.keySet())) {
                if (before.source().syntaxError() != null) {
                    throw refusal(file.getFileName()
                            + " has a syntax error, which may hide a use of the name. Correct it first.");
                }
                Analysis after = Analysis.of(file, texts);
                if (after.diagnostics().size() > before.diagnostics().size() || !bindings(before, this::text)
                        .equals(bindings(after, each -> texts.getOrDefault(each, "")))) {
                    throw refusal("'" + name + "' already means something else in " + file.getFileName()
                            + ". Choose another name.");
                }
            }
        });
        return changes;
    }

    /** What each name means, in terms that a renaming leaves alone: the file, and the words before the declaration. */
    private static List<String> bindings(Analysis analysis, Function<Path, String> texts) {
        return analysis.mentions().stream().map(each -> each.kind() + each.declarations().stream().limit(1)
                .map(place -> place.file() + " " + (LibraryFiles.isCopy(place.file()) ? place.offset()
                : texts.apply(place.file()).substring(0, place.offset()).split("[^\\p{L}\\d_]+").length))
                .collect(Collectors.joining())).toList();
    }

    private InputException refusal(String reason) {
        return new InputException("rename-refused", Location.of(home.file()), reason);
    }
}
