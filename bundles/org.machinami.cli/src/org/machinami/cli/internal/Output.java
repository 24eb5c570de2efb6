package org.machinami.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.Exporter;
import org.machinami.pipeline.OutputFolder;
import org.machinami.registry.Contribution;
import org.machinami.registry.Extensions;
import picocli.CommandLine.Option;

/** The options of the commands that write files. */
final class Output {
    @Option(names = "--format", paramLabel = "FORMAT", split = ",", completionCandidates = Formats.class,
            description = "What to write, of: ${COMPLETION-CANDIDATES}. Default: model, png, geojson and glb.")
    private List<String> formats = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to write to. Default: out.")
    private Path folder = Path.of("out");

    /** For the help. */
    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Extensions.exporters().stream().map(Contribution::id).iterator();
        }
    }

    List<Contribution<Exporter>> exporters(Subcommand command) {
        return formats.isEmpty() ? Extensions.defaultExporters() : named(formats, command);
    }

    static List<Contribution<Exporter>> named(List<String> formats, Subcommand command) {
        try {
            return formats.stream().map(String::strip).distinct()
                    .map(format -> Extensions.exporter(format, Location.of("--format"))).toList();
        } catch (InputException e) {
            throw command.misuse(e.diagnostics().get(0).message());
        }
    }

    Path folder() {
        return folder;
    }

    String summary(OutputFolder written) {
        return summary(written, folder);
    }

    static String summary(OutputFolder written, Path folder) {
        return written.written().isEmpty() ? "The city has nothing for these formats."
                : "Wrote " + written.written().stream().map(name -> name.replaceFirst("/.*", "/")).distinct()
                        .collect(Collectors.joining(", ")) + " to " + folder;
    }
}
