package org.machinami.cli.internal;

import java.nio.file.Path;
import java.util.Map;

import org.machinami.core.io.RoadLines;
import org.machinami.core.pipeline.Inputs;
import org.machinami.core.registry.Extensions;
import org.machinami.core.text.Json;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures a road network. */
@Command(name = "metrics", description = "Measure the road network of a model or a GeoJSON file.")
final class MetricsCommand extends Subcommand {
    @Parameters(paramLabel = "F", description = "A .citymodel or GeoJSON file.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Inputs inputs = new Inputs();
        Map<String, Map<String, Number>> groups = Extensions.measure(inputs.read(file, RoadLines.class));
        inputs.warnings().forEach(err()::println);
        out().print(json ? Json.print(groups) : Table.of(groups));
        return Machinami.OK;
    }
}
