package org.machinami.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.dsl.compiler.Sources;
import org.machinami.dsl.ide.services.Encodings;
import org.machinami.dsl.ide.services.Formatter;
import org.machinami.pipeline.ModelImporter;
import org.machinami.pipeline.OutputFolder;
import org.machinami.text.InputFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Formats rule files in place, and goes on past a faulty one. */
@Command(name = "format", description = "Indent and align rule files in place.")
final class FormatCommand extends Subcommand {
    @Parameters(paramLabel = "F", arity = "1..*", description = "A .city file.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--check", description = "Change nothing, and exit with 1 if a file is not formatted.")
    private boolean check;

    @Override
    public Integer call() {
        boolean passed = true;
        for (Path file : files) {
            try {
                passed &= format(file);
            } catch (InputException e) {
                err().println(e.getMessage());
                passed = false;
            }
        }
        return passed ? Machinami.OK : Machinami.BAD_INPUT;
    }

    private boolean format(Path file) {
        if (ModelImporter.isModel(file)) {
            throw new InputException("unknown-format", Location.of(file),
                    "this is a model, and only rules are formatted; name a .city file");
        }
        String text = InputFiles.text(file);
        String formatted = Formatter.format(file, text);
        boolean same = formatted.equals(text);
        if (!same && !check) {
            Path real = Sources.identity(file);
            if (!Files.isWritable(real)) {
                throw new InputException("unwritable-file", Location.of(file),
                        "it is read-only; allow writing, or format a copy");
            }
            byte[] bytes = Encodings.like(InputFiles.bytes(file), text, formatted);
            OutputFolder.replace(real, out -> out.write(bytes));
        }
        String changed = check ? ": not formatted" : ": formatted";
        out().println(file + (same ? ": unchanged" : changed));
        return same || !check;
    }
}
