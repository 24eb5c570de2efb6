package org.machinami.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.dsl.compiler.Program;
import org.machinami.pipeline.ModelImporter;
import org.machinami.registry.Extensions;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Validates rule files and models, and goes on past a faulty one. */
@Command(name = "check", description = "Check rule files and saved models without generating.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "F", arity = "1..*", description = "A .city or .citymodel file.")
    private List<Path> files = new ArrayList<>();

    @Override
    public Integer call() {
        Set<Diagnostic> shown = new HashSet<>();
        for (Path file : files) {
            List<Diagnostic> diagnostics = check(file);
            diagnostics.stream().filter(shown::add).forEach(err()::println);
            if (diagnostics.stream().noneMatch(Diagnostic::isError)) {
                out().println(file + ": ok");
            }
        }
        return shown.stream().anyMatch(Diagnostic::isError) ? Machinami.BAD_INPUT : Machinami.OK;
    }

    private static List<Diagnostic> check(Path file) {
        try {
            return ModelImporter.isModel(file) ? Extensions.validate(ModelImporter.load(file), Location.of(file))
                    : Program.load(file).check();
        } catch (InputException e) {
            return e.diagnostics();
        }
    }
}
