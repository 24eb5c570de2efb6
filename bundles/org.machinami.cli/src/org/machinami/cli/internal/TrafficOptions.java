package org.machinami.cli.internal;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.dsl.compiler.Program;
import org.machinami.dsl.compiler.TrafficRules;
import org.machinami.model.city.City;
import org.machinami.pipeline.ModelImporter;
import org.machinami.pipeline.OutputFolder;
import org.machinami.registry.Contribution;
import org.machinami.registry.Extensions;
import org.machinami.traffic.Town;
import org.machinami.traffic.demand.Scenario;
import org.machinami.traffic.routing.Navigation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that simulate traffic share. */
final class TrafficOptions {
    @Parameters(paramLabel = "M.citymodel", description = "The model.")
    private Path file = Path.of("");

    @Option(names = "--people", paramLabel = "N", description = "Trips on foot, over the whole time. Default: 5000.")
    private int people = Scenario.USUAL.people();

    @Option(names = "--cars", paramLabel = "N", description = "Trips by car. Default: 2000.")
    private int cars = Scenario.USUAL.cars();

    @Option(names = "--seconds", paramLabel = "N", description = "The simulated time. Default: 3600.")
    private int seconds = (int) Scenario.USUAL.seconds();

    @Option(names = "--hour", paramLabel = "H", description = "The time of day at the start, such as 17.5. Default: 8.")
    private double hour = Scenario.USUAL.hour();

    @Option(names = "--seed", paramLabel = "N", description = "Equal seeds give equal trips. Default: 1.")
    private long seed = Scenario.USUAL.seed();

    @Option(names = "--walking", paramLabel = "STRATEGY", completionCandidates = Strategies.class,
            description = "How people find their way: ${COMPLETION-CANDIDATES}. Default: direction.")
    private String walking = Scenario.USUAL.walking();

    @Option(names = "--driving", paramLabel = "STRATEGY", description = "The same for cars. Default: shortest.")
    private String driving = Scenario.USUAL.driving();

    @Option(names = "--rules", paramLabel = "F.city", description = "Take the traffic table from this file's city. "
            + "Default: the model's own, or else the standard one.")
    private @Nullable Path rules;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to write to. Default: out.")
    private Path folder = Path.of("out");

    @Mixin
    private Threads threads = new Threads();

    /** For the help. */
    static final class Strategies implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Extensions.routings().stream().map(Contribution::id).iterator();
        }
    }

    Scenario scenario(Subcommand command) {
        command.requireWithin("--people", people, 0, Scenario.MAX_AGENTS);
        command.requireWithin("--cars", cars, 0, Scenario.MAX_AGENTS);
        command.requireWithin("--seconds", seconds, 1, Scenario.MAX_SECONDS);
        command.requireWithin("--hour", hour, 0, 24);
        try {
            Stream.of(walking, driving).forEach(id -> Navigation.strategy(id, Location.of(file)));
        } catch (InputException e) {
            throw command.misuse(e.diagnostics().get(0).message());
        }
        return new Scenario(people, cars, seconds, hour, seed, walking, driving);
    }

    Town town(Subcommand command) {
        if (file.toString().endsWith(".city")) {
            throw new InputException("unknown-format", Location.of(file),
                    "these are rules; run them first, and name the city.citymodel that 'machinami run' writes");
        }
        City city = ModelImporter.load(file);
        Optional.ofNullable(rules)
                .ifPresent(path -> TrafficRules.apply(city, Program.load(path)).forEach(command.err()::println));
        TrafficRules.complete(city);
        return Town.of(city, Location.of(file));
    }

    int threads(Subcommand command) {
        return threads.count(command);
    }

    OutputFolder folder() {
        return new OutputFolder(folder);
    }

    String summary(OutputFolder written) {
        return Output.summary(written, folder);
    }
}
