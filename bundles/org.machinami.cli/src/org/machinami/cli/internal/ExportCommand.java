package org.machinami.cli.internal;

import java.nio.file.Path;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Progress;
import org.machinami.core.io.Exporter;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.pipeline.ModelImporter;
import org.machinami.pipeline.OutputFolder;
import org.machinami.registry.Contribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a saved model in other formats. */
@Command(name = "export", description = "Write a saved model in other formats.", sortOptions = false)
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "M.citymodel", description = "The model.")
    private Path file = Path.of("");

    @Option(names = "--year", paramLabel = "N", description = "The city as it stood in this year. Default: its last.")
    private @Nullable Integer year;

    @Mixin
    private Threads threads = new Threads();

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        List<Contribution<Exporter>> exporters = output.exporters(this);
        City whole = ModelImporter.load(file);
        Integer until = year;
        if (until != null && (until < 0 || until > whole.getLastYear())) {
            throw new InputException("out-of-range", Location.of(file),
                    "it has no year " + until + "; choose one in 0 .. " + whole.getLastYear());
        }
        City city = until == null ? whole : History.until(whole, until);
        OutputFolder folder = new OutputFolder(output.folder());
        if (city.getLastYear() < whole.getLastYear()) {
            folder.protect(file);
        }
        folder.export(city, exporters, threads.count(this), Progress.NONE);
        out().println(output.summary(folder));
        return Machinami.OK;
    }
}
