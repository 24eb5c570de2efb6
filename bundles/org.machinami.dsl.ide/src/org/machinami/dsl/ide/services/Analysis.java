package org.machinami.dsl.ide.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.dsl.compiler.FaultLocator;
import org.machinami.dsl.compiler.Program;
import org.machinami.dsl.compiler.SourceFile;
import org.machinami.dsl.compiler.Sources;
import org.machinami.text.InputFiles;

/** All that is known of one text of a rule file. Every editor service starts from it, on any thread. */
public final class Analysis {
    private final Path file;
    private final String text;
    private final Map<Path, String> unsaved;
    private final Program program;
    private final List<Diagnostic> diagnostics;
    private @Nullable List<Mention> mentions;

    /** @param unsaved the texts of open editors, which stand for their files */
    public Analysis(Path file, String text, Map<Path, String> unsaved) {
        this.file = file;
        this.text = text;
        this.unsaved = unsaved;
        program = new Program(file, text, unsaved);
        diagnostics = program.check();
    }

    /** @throws InputException if the file is not open and cannot be read */
    public static Analysis of(Path file, Map<Path, String> unsaved) {
        return new Analysis(file, unsaved.entrySet().stream().filter(each -> Sources.identity(each.getKey())
                .equals(Sources.identity(file))).map(Map.Entry::getValue).findFirst()
                .orElseGet(() -> InputFiles.text(file)), unsaved);
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    Map<Path, String> unsaved() {
        return unsaved;
    }

    public Program program() {
        return program;
    }

    SourceFile source() {
        return program.sources().root();
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** The files that it imports, directly or not. */
    public Set<Path> imports() {
        return Stream.concat(program.sources().files().stream(), program.sources().sheets().stream())
                .filter(each -> each != source())
                .flatMap(each -> Optional.ofNullable(each.path()).stream()).map(Sources::identity)
                .collect(Collectors.toSet());
    }

    /** As this file shows them. */
    public List<Diagnostic> diagnostics() {
        return shown(diagnostics);
    }

    /** An error of another file goes on the import that brings it in, and says where it is. Its warnings stay there. */
    public List<Diagnostic> shown(List<Diagnostic> found) {
        List<Diagnostic> shown = new ArrayList<>();
        for (Diagnostic each : found) {
            boolean own = each.location().file().equals(file.toString());
            Optional<Location> line = own ? Optional.empty() : source().ast().getImports().stream()
                    .filter(declaration -> program.sources().target(declaration)
                    .filter(target -> reaches(target, each.location().file())).isPresent()).findFirst()
                    .map(declaration -> program.sources().at(declaration));
            Location at = own && each.location().line() > 0 ? withOffset(each.location())
                    : line.or(() -> new FaultLocator(program.sources()).of(each.location()))
                            .orElse(source().at(0, text.lines().findFirst().orElse("").length()));
            if (line.isEmpty() || each.isError() || !diagnostics.contains(each)) {
                // An empty range would be invisible.
                int offset = Math.max(0, Math.min(at.offset(), text.length() - 1));
                shown.add(new Diagnostic(each.severity(), each.code(), source()
                        .at(offset, Math.min(Math.max(1, at.length()), text.length() - offset)), own ? each.message()
                        : each.location() + ": " + each.message()));
            }
        }
        return shown;
    }

    /** A model keeps only the line of a rule, which then stands for all of it. */
    private Location withOffset(Location place) {
        if (place.offset() > 0 || place.line() == 1) {
            return place;
        }
        return Pattern.compile("(?m)^\\h*(.*)$").matcher(text).results().skip(place.line() - 1).findFirst()
                .map(line -> source().at(line.start(1), line.group(1).length())).orElse(place);
    }

    private static boolean reaches(SourceFile from, String name) {
        return from.name().equals(name) || from.imports().stream().anyMatch(next -> reaches(next, name));
    }

    public synchronized List<Mention> mentions() {
        List<Mention> known = mentions;
        List<Mention> all = known != null ? known : Mentions.of(program.sources());
        mentions = all;
        return all;
    }

    public Optional<Mention> mentionAt(int offset) {
        return mentions().stream().filter(mention -> mention.place().touches(offset)).reduce((before, after) -> after);
    }

    /** The lexer's colours, with names coloured by what they mean. */
    public List<Colouring.Span> colours() {
        Map<Integer, Colouring.Span> spans = new TreeMap<>();
        Colouring.of(text).forEach(span -> spans.put(span.offset(), span));
        mentions().stream().filter(mention -> mention.kind() != Colouring.Kind.TEXT)
                .forEach(mention -> spans.put(mention.place().offset(), new Colouring.Span(mention.place().offset(),
                mention.place().length(), mention.kind())));
        return List.copyOf(spans.values());
    }
}
