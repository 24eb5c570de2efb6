package org.machinami.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.machinami.core.internal.Contribution;
import org.machinami.core.internal.Extensions;
import org.machinami.core.internal.OutputFolder;
import org.machinami.core.internal.Spelling;
import org.machinami.core.io.Exporter;

import picocli.CommandLine.Option;

/** The options of the commands that write files. */
final class Output {
    @Option(names = "--format", paramLabel = "FORMAT", split = ",",
            description = "What to write, such as model, png, geojson and glb. Default: those four.")
    private List<String> formats = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to write to. Default: out.")
    private Path folder = Path.of("out");

    List<Contribution<Exporter>> exporters(Subcommand command) {
        List<String> known = Extensions.exporters().stream().map(Contribution::id).toList();
        List<Contribution<Exporter>> chosen = new ArrayList<>();
        for (String format : formats.stream().map(String::strip).distinct().toList()) {
            if (!known.contains(format)) {
                throw command.misuse("there is no format '" + format + "'; "
                        + Spelling.remedy(format, known, "there are " + String.join(", ", known)));
            }
            chosen.add(Extensions.exporters().get(known.indexOf(format)));
        }
        return chosen.isEmpty() ? Extensions.defaultExporters() : chosen;
    }

    Path folder() {
        return folder;
    }

    String summary(OutputFolder written) {
        return written.written().isEmpty() ? "The city has nothing for these formats."
                : "Wrote " + String.join(", ", written.written()) + " to " + folder;
    }
}
