package org.machinami.experiments;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.MersenneTwister;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Progress;
import org.machinami.core.Stage;
import org.machinami.core.Workers;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Design;
import org.machinami.dsl.compiler.Knob;
import org.machinami.dsl.compiler.Program;
import org.machinami.metrics.statistics.Estimate;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;

/** Fits parameters to a real network with CMA-ES. Every candidate is tried on the same seeds, and scored on others. */
public final class Calibration {
    /** The first of the seeds that the fit never sees. */
    static final long HELD_OUT = 1001;
    static final int SCORED = 20;
    /** Junctions in all the runs of one candidate, so that chance moves its shares by less than 0.01. */
    private static final double NODES = 3000;
    private static final int MOST_SEEDS = 16;
    /** The loss at which the fit ends early, and the one of a candidate that grows no network. */
    private static final double CLOSE = 0.25;
    private static final double FAILED = 1e6;
    private static final double SPREAD = 0.25;
    private final Program program;
    private final Adjustments common;
    private final List<Interval> ranges;
    private final Target target;
    private final int threads;
    private final RunWarnings warnings = new RunWarnings();
    private Map<String, String> best = Map.of();
    private double bestLoss = Double.POSITIVE_INFINITY;
    private int evaluations;
    private int seeds;

    /** Of the target's map and, after the report, of a run with the fitted values. */
    public List<Diagnostic> warnings() {
        return warnings.list();
    }

    /** @param group the roads to compare: "drivable" or "arterial" */
    public Calibration(Program program, Adjustments common, Design design, Path map, String group, int threads) {
        this.program = program;
        this.threads = threads;
        Map<String, String> fixed = new LinkedHashMap<>();
        design.factors().stream().filter(factor -> factor.levels().size() == 1)
                .forEach(factor -> fixed.put(factor.name(), factor.levels().get(0)));
        this.common = common.with(fixed);
        List<Knob> knobs = program.knobs();
        ranges = design.factors().stream().filter(factor -> factor.levels().size() != 1)
                .map(factor -> Interval.of(factor, knobs)).toList();
        if (ranges.isEmpty() || ranges.stream().anyMatch(range -> !isOverridable(range.knob().name()))) {
            throw new InputException("bad-experiment", Location.of("--fit"),
                    "name what to fit, as in --fit step=50..300; a generator's setting must be given a 'param' first");
        }
        target = Target.read(map, group, warnings);
    }

    static boolean isOverridable(String name) {
        return !name.contains(".");
    }

    /** @param budget the most candidates to try */
    public void fit(int budget, Progress progress) {
        double[] start = ranges.stream().mapToDouble(range -> 0.1 + 0.8 * range.start()).toArray();
        seeds = (int) Math.max(2, Math.min(MOST_SEEDS, 2 * Math
                .ceil(NODES / 2 / Math.max(1, measure(Map.of(), 1, 1).get(0).getOrDefault("v", 0).doubleValue()))));
        double[] zeros = new double[start.length];
        // It also ends when it has converged, perhaps too soon, and then starts again from the best so far.
        for (int round = 0; evaluations < budget && bestLoss > CLOSE; round++) {
            double[] from = start.clone();
            new CMAESOptimizer(Math.max(1, budget), CLOSE, true, 0, 0, new MersenneTwister(round), false, null)
                    .optimize(new MaxEval(budget - evaluations), new ObjectiveFunction(point -> {
                        progress.report("calibrate", (double) evaluations / budget);
                        double before = bestLoss;
                        double loss = attempt(point);
                        if (loss < before) {
                            System.arraycopy(point, 0, start, 0, start.length);
                        }
                        return loss;
                    }), GoalType.MINIMIZE, new InitialGuess(from),
                            new SimpleBounds(zeros, Arrays.stream(zeros).map(zero -> 1).toArray()),
                            new CMAESOptimizer.Sigma(Arrays.stream(zeros).map(zero -> SPREAD).toArray()),
                            new CMAESOptimizer.PopulationSize(4 + (int) (3 * StrictMath.log(start.length + 1))));
        }
    }

    /** A candidate's loss: the sum of its squared misses. */
    private double attempt(double[] point) {
        Map<String, String> values = new LinkedHashMap<>();
        IntStream.range(0, point.length).forEach(
                i -> values.put(ranges.get(i).knob().name(), ranges.get(i).at(Math.max(0, Math.min(1, point[i])))));
        evaluations++;
        double loss;
        try {
            List<Map<String, Number>> runs = measure(values, 1, seeds);
            loss = Target.FIGURES.stream()
                    .mapToDouble(name -> target.miss(name, Estimate.of(column(runs, name)).mean()))
                    .map(miss -> miss * miss).sum();
        } catch (InputException e) {
            loss = FAILED;
        }
        if (loss < bestLoss) {
            bestLoss = loss;
            best = values;
        }
        return Double.isFinite(loss) ? loss : FAILED;
    }

    static double[] column(List<Map<String, Number>> runs, String name) {
        return runs.stream().mapToDouble(run -> run.getOrDefault(name, Double.NaN).doubleValue()).toArray();
    }

    /** Only the roads are made, since no later stage changes them. */
    private Plan plan(Map<String, String> values) {
        return program.plan(common.with(values)).upTo(Stage.ROADS);
    }

    List<Map<String, Number>> measure(Map<String, String> values, long firstSeed, int count) {
        Plan plan = plan(values);
        return Workers.map(count, threads, () -> i -> Run.generate(plan, firstSeed + i, 1, Progress.NONE).metrics()
                .getOrDefault(target.group(), Map.of()));
    }

    /** Writes {@code calibrated.city}, {@code calibration.json} and {@code report.html}, and returns the scores. */
    public List<List<String>> report(Path rules, Path folder) {
        return new CalibrationReport(target, measure(Map.of(), HELD_OUT, SCORED), measure(best, HELD_OUT, SCORED),
                warnings.noting(Run.generate(plan(best), HELD_OUT, 1, Progress.NONE)).city(), common.with(best),
                evaluations, seeds)
                .save(rules, program.knobs(), folder);
    }

    /** What runs the fitted town. */
    public String command(Path folder) {
        return CalibrationReport.command(common, folder);
    }
}
