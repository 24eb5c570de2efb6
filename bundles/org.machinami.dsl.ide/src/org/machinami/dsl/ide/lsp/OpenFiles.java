package org.machinami.dsl.ide.lsp;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;

import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.machinami.core.Diagnostic;
import org.machinami.dsl.compiler.Sources;
import org.machinami.dsl.ide.services.Analysis;

/** The texts that the client has open, each kept analysed. */
final class OpenFiles {
    private final Map<String, Analysis> open = new LinkedHashMap<>();
    private final List<Path> roots = new ArrayList<>();
    private final Consumer<PublishDiagnosticsParams> publisher;

    OpenFiles(Consumer<PublishDiagnosticsParams> publisher) {
        this.publisher = publisher;
    }

    void addRoot(Path folder) {
        roots.add(folder);
    }

    Map<Path, String> texts() {
        Map<Path, String> texts = new HashMap<>();
        open.values().forEach(each -> texts.put(each.file(), each.text()));
        return texts;
    }

    Analysis get(String uri) {
        Analysis known = open.get(uri);
        return known != null ? known : Analysis.of(Positions.path(uri), texts());
    }

    /** As the client calls the file, if it has it open. */
    String uri(Path file) {
        return open.entrySet().stream().filter(each -> Sources.identity(each.getValue().file()).equals(file))
                .map(Map.Entry::getKey).findFirst().orElse(file.toUri().toString());
    }

    void put(String uri, String text) {
        check(uri, text);
        recheck(each -> each.imports().contains(Sources.identity(Positions.path(uri))));
    }

    void close(String uri) {
        open.remove(uri);
        publisher.accept(new PublishDiagnosticsParams(uri, List.of()));
        recheck(each -> true);
    }

    void recheck(Predicate<Analysis> which) {
        Map.copyOf(open).forEach((uri, analysis) -> {
            if (which.test(analysis)) {
                check(uri, analysis.text());
            }
        });
    }

    private void check(String uri, String text) {
        Analysis analysis = new Analysis(Positions.path(uri), text, texts());
        open.put(uri, analysis);
        Positions positions = new Positions(text);
        publisher.accept(new PublishDiagnosticsParams(uri, analysis.diagnostics().stream()
                .map(fault -> convert(fault, positions)).toList()));
    }

    static org.eclipse.lsp4j.Diagnostic convert(Diagnostic fault, Positions positions) {
        return new org.eclipse.lsp4j.Diagnostic(positions.range(fault.location()), fault.message(), fault.isError()
                ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning, "machinami", fault.code());
    }

    /** Those that are open, and those in the client's folders. */
    Set<Path> all() {
        Set<Path> files = new TreeSet<>(texts().keySet());
        roots.forEach(root -> gather(root.toFile(), files));
        return files;
    }

    private static void gather(File folder, Set<Path> files) {
        for (File each : Objects.requireNonNullElse(folder.listFiles(file -> !file.isHidden()), new File[0])) {
            if (each.isDirectory() && !Files.isSymbolicLink(each.toPath())) {
                gather(each, files);
            } else if (each.getName().endsWith(".city")) {
                files.add(each.toPath());
            }
        }
    }
}
