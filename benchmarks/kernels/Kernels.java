package kernels;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

import org.machinami.core.Progress;
import org.machinami.dsl.Rules;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.io.mesh.internal.GlbFile;
import org.machinami.lsystem.Derivation;
import org.machinami.lsystem.Grammar;
import org.machinami.model.city.City;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;
import org.machinami.scene.Detail;
import org.machinami.scene.Scene;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each kernel counts what it makes. With one thread and the serial collector, a second is a CPU second. */
@Fork(value = 1, jvmArgsAppend = {"-XX:+UseSerialGC", "-Xms2g", "-Xmx2g"})
@Warmup(iterations = 2, time = 4)
@Measurement(iterations = 3, time = 4)
@OutputTimeUnit(TimeUnit.SECONDS)
public class Kernels {
    /** Symbols, links or buildings. */
    @State(Scope.Thread)
    @AuxCounters
    public static class Count {
        public long made;
    }

    /** The grammars that the peer runs too. */
    @State(Scope.Benchmark)
    public static class Grammars {
        private final Program program = Program.load(Path.of("benchmarks/kernels/words.city"));
        private final Grammar plant = program.grammar("Plant", Adjustments.NONE);
        private final Grammar split = program.grammar("Split", Adjustments.NONE);
    }

    /** A terrain that is made once, and the stage that grows roads on it. */
    @State(Scope.Benchmark)
    public static class Roads {
        @Param({"roads", "yearly"})
        public String file;
        private Plan plan;
        private City city;

        @Setup
        public void prepare() {
            plan = Program.load(Path.of("benchmarks/kernels/" + file + ".city")).plan(Adjustments.NONE);
            city = Run.generate(plan, 1, 1, Progress.NONE).city();
        }

        int growAgain() {
            List.of(city.getBlocks(), city.getLinks(), city.getNodes(), city.getOrigins()).forEach(List::clear);
            Run.amend(city, plan, plan.steps().get(1));
            return city.getLinks().size();
        }
    }

    /** The example town. */
    @State(Scope.Benchmark)
    public static class Town {
        private City city;

        @Setup
        public void grow() {
            city = Rules.load(Path.of("examples/town/town.city")).generate(1);
        }
    }

    private static int derive(Grammar grammar, int steps) {
        Derivation derivation = grammar.derive(1);
        for (int step = 0; step < steps; step++) {
            derivation.step();
        }
        return derivation.size();
    }

    private static int write(City city, Detail detail) {
        Scene scene = new Scene(city, city.getLastYear());
        GlbFile file = new GlbFile();
        file.addLayer("buildings", scene.tiles().stream().map(tile -> scene.buildings(tile, detail).bake(all -> true)));
        try {
            file.write(OutputStream.nullOutputStream(), null, Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return scene.tiles().stream().mapToInt(List::size).sum();
    }

    @Benchmark
    public void plant(Grammars grammars, Count count) {
        count.made += derive(grammars.plant, 10);
    }

    @Benchmark
    public void parametric(Grammars grammars, Count count) {
        count.made += derive(grammars.split, 20);
    }

    @Benchmark
    public void roads(Roads roads, Count count) {
        count.made += roads.growAgain();
    }

    @Benchmark
    public void massing(Town town, Count count) {
        count.made += write(town.city, Detail.MASSING);
    }

    @Benchmark
    public void facades(Town town, Count count) {
        count.made += write(town.city, Detail.FULL);
    }
}
