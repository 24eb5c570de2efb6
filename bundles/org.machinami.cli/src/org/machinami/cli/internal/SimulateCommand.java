package org.machinami.cli.internal;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.pipeline.OutputFolder;
import org.machinami.text.Json;
import org.machinami.traffic.Town;
import org.machinami.traffic.demand.Scenario;
import org.machinami.traffic.files.SumoFiles;
import org.machinami.traffic.files.TrafficFiles;
import org.machinami.traffic.motion.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Sends people and cars through a saved city. */
@Command(name = "simulate", description = "Simulate people and cars in a saved model.", sortOptions = false)
final class SimulateCommand extends Subcommand {
    @Mixin
    private TrafficOptions options = new TrafficOptions();

    @Option(names = "--trajectories", paramLabel = "SECONDS", arity = "0..1", fallbackValue = "1",
            preprocessor = Numbers.IfGiven.class,
            description = "Also write where everyone is, at this interval. Default: 1.")
    private @Nullable Double interval;

    @Option(names = "--sumo", description = "Also write the network and the cars' routes for SUMO.")
    private boolean sumo;

    @Override
    public Integer call() {
        Scenario scenario = options.scenario(this);
        int cores = options.threads(this);
        Optional.ofNullable(interval)
                .ifPresent(every -> requireWithin("--trajectories", every, Simulation.STEP, scenario.seconds()));
        Town town = options.town(this);
        OutputFolder folder = options.folder();
        try (ProgressBar progress = new ProgressBar(err())) {
            double start = CpuTime.seconds();
            Simulation simulation = new Simulation(town, town.plan(scenario, -1, cores, progress));
            double planned = CpuTime.seconds();
            Optional.ofNullable(interval)
                    .ifPresent(every -> TrafficFiles.trace(simulation, scenario.seconds(), every, folder, progress));
            simulation.runUntil(scenario.seconds(), progress);
            double ended = CpuTime.seconds();
            TrafficFiles.write(simulation, scenario, folder);
            Json.save(folder, "timing.json", Json.object("routes_cpu_seconds", Json.rounded(planned - start, 2),
                    "steps_cpu_seconds", Json.rounded(ended - planned, 2)));
            if (sumo) {
                SumoFiles.write(town.network(), simulation.plans(), scenario.seconds(), folder);
            }
            progress.close();
            tell(TrafficFiles.summary(simulation, scenario));
        }
        out().println(options.summary(folder));
        return Machinami.OK;
    }

    private void tell(Map<String, Object> summary) {
        out().println(Stream.of("departed", "arrived", "underway", "collisions", "stuck", "gridlocks")
                .map(name -> summary.get(name) + " " + name).collect(Collectors.joining(", ")));
        Map.of("waiting", "cars are still waiting for a gap to set out in", "unreachable",
                "trips found no two places that a route joins, and were left out").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .filter(note -> !String.valueOf(summary.get(note.getKey())).equals("0"))
                .forEach(note -> out().println(summary.get(note.getKey()) + " " + note.getValue()));
    }
}
