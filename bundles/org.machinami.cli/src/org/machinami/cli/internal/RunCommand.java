package org.machinami.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.io.Exporter;
import org.machinami.core.pipeline.OutputFolder;
import org.machinami.core.pipeline.Plan;
import org.machinami.core.pipeline.Run;
import org.machinami.core.registry.Contribution;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.geometry.Point;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Generates a city and writes its files. */
@Command(name = "run", description = "Generate a city from a rule file.", sortOptions = false)
final class RunCommand extends Subcommand {
    @Parameters(paramLabel = "F.city", description = "The rule file.")
    private Path file = Path.of("");

    @Option(names = "--terrain", paramLabel = "DEM",
            description = "An elevation file, in place of the rule file's terrain and centres.")
    private @Nullable Path terrain;

    @Option(names = "--centre", paramLabel = "LON,LAT",
            description = "Where the city starts, in degrees. Without any centre, a good site is chosen.")
    private @Nullable String centre;

    @Option(names = "--seed", paramLabel = "N",
            description = "Equal seeds give equal cities. Default: the city's, or else 1.")
    private @Nullable Long seed;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Set a parameter, such as step=150 or "
            + "terrain.cell=25m. A bare number has the parameter's unit. May be repeated.")
    private List<String> settings = new ArrayList<>();

    @Mixin
    private Threads threads = new Threads();

    @Mixin
    private Output output = new Output();

    @Override
    public Integer call() {
        int cores = threads.count(this);
        List<Contribution<Exporter>> exporters = output.exporters(this);
        Adjustments adjustments = new Adjustments(settings(), terrain, centre());
        Plan plan = Program.load(file).plan(adjustments);
        OutputFolder folder = new OutputFolder(output.folder());
        Run run;
        try (ProgressBar progress = new ProgressBar(err())) {
            run = Run.generate(plan, Optional.ofNullable(seed).orElse(plan.seed()), cores, progress);
            run.export(exporters, folder);
        }
        run.warnings().forEach(err()::println);
        out().println(run.summary());
        out().println(output.summary(folder));
        return Machinami.OK;
    }

    private Map<String, String> settings() {
        Map<String, String> values = new LinkedHashMap<>();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 1) {
                throw misuse("--set takes NAME=VALUE, such as step=150, not '" + setting + "'");
            }
            values.put(setting.substring(0, equals).strip(), setting.substring(equals + 1));
        }
        return values;
    }

    private @Nullable Point centre() {
        String text = centre;
        if (text == null) {
            return null;
        }
        String number = "\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+))\\s*";
        Matcher match = Pattern.compile(number + "," + number).matcher(text);
        if (!match.matches()) {
            throw misuse("--centre takes LON,LAT in degrees, such as 138.9445,34.679, not '" + text + "'");
        }
        return new Point(Double.parseDouble(match.group(1)), Double.parseDouble(match.group(2)));
    }
}
