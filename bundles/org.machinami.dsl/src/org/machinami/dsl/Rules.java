package org.machinami.dsl;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Progress;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.model.city.City;
import org.machinami.pipeline.OutputFolder;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;
import org.machinami.registry.Extensions;

/**
 * A rule file, for programs that make cities without the command line. It works with or without OSGi. It is immutable,
 * and several threads may use it at once. Every fault in the input is an {@link InputException}.
 */
public final class Rules {
    private final Program program;
    private final Adjustments adjustments;

    private Rules(Program program, Adjustments adjustments) {
        this.program = program;
        this.adjustments = adjustments;
    }

    public static Rules load(Path file) {
        return new Rules(Program.load(file), Adjustments.NONE);
    }

    /** Paths in the text are relative to the working directory. */
    public static Rules parse(String text) {
        return new Rules(new Program(Path.of("rules.city"), text), Adjustments.NONE);
    }

    /** As {@code --set} does it. */
    public Rules set(String name, Object value) {
        Map<String, String> settings = new LinkedHashMap<>(adjustments.settings());
        settings.put(name, value.toString());
        return new Rules(program, new Adjustments(settings, null, null));
    }

    public City generate(long seed) {
        Plan plan;
        synchronized (program) {
            plan = program.plan(adjustments);
        }
        return Run.generate(plan, seed, Runtime.getRuntime().availableProcessors(), Progress.NONE).city();
    }

    /** @param formats as {@code --format} names them */
    public static void export(City city, Path folder, String... formats) {
        new OutputFolder(folder).export(city,
                Arrays.stream(formats).map(format -> Extensions.exporter(format, Location.of(folder))).toList(), 1,
                Progress.NONE);
    }
}
