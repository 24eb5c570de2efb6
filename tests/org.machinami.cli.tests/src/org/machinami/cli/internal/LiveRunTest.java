package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;

import org.junit.jupiter.api.Test;
import org.machinami.core.Progress;
import org.machinami.core.Stage;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Fingerprint;
import org.machinami.dsl.compiler.Program;
import org.machinami.lsystem.engine.Firing;
import org.machinami.model.ModelFormat;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.pipeline.Checkpoints;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;
import org.machinami.pipeline.Trace;

/** What the workbench's runs add to the command line's: checkpoints and traces. */
class LiveRunTest {
    static final String TOWN = """
            import std.growth
            import std.streets
            import std.districts
            import std.buildings
            override tempo = 3
            buildings Types extends Japanese {
              coherence = 0.5
            }
            city Sample {
              terrain flat(700 m)
              centre 0, 0
              roads growth(Growth, LandUse, 30)
              streets Urban
              districts Mixed
              buildings Types
            }
            """;

    private final Checkpoints checkpoints = new Checkpoints(Fingerprint::of);

    static Plan plan(String text, Map<String, String> settings) {
        return new Program(Path.of("t.city"), text).plan(new Adjustments(settings, null, null));
    }

    static String text(City city) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ModelFormat.write(city, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    /** The stages that ran, after checking that the city is that of a whole run. */
    private String stages(String text, Map<String, String> settings, long seed) {
        Set<String> ran = new LinkedHashSet<>();
        Run run = checkpoints.generate(plan(text, settings), seed, 1, (stage, fraction) -> ran.add(stage));
        assertEquals(text(Run.generate(plan(text, settings), seed, 1, Progress.NONE).city()), text(run.city()));
        return String.join(" ", ran);
    }

    @Test
    void onlyTheStagesThatAChangeReachesRunAgain() {
        assertEquals("terrain roads streets districts buildings", stages(TOWN, Map.of(), 1));
        assertEquals("", stages("// A comment.\n" + TOWN + "let unused = 1", Map.of(), 1));
        assertEquals("buildings", stages(TOWN.replace("0.5", "0.9"), Map.of(), 1));
        assertEquals("buildings", stages(TOWN, Map.of(), 1));
        assertEquals("streets", stages(TOWN, Map.of("keepLeft", "false"), 1));
        assertEquals("roads streets districts buildings", stages(TOWN, Map.of("fieldRadius", "200"), 1));
        assertEquals("terrain roads streets districts buildings", stages(TOWN, Map.of(), 2));
    }

    @Test
    void pinsAndLaterStagesAreKeptTooAndAnEarlierCityNeverChanges() {
        String town = "import std.traffic " + TOWN.replace("streets Urban", "streets Urban traffic Weekday\n"
                + "pin addZone (200 m, 200 m) (300 m, 200 m) (300 m, 300 m)\n"
                + "pin setBlock (0 m, 20 m) { use = industry }");
        City first = checkpoints.generate(plan(town, Map.of()), 1, 1, Progress.NONE).city();
        String before = text(first);
        assertEquals("streets traffic", stages(town, Map.of("keepLeft", "false"), 1));
        assertEquals("buildings traffic", stages(town.replace("0.5", "0.9"), Map.of("keepLeft", "false"), 1));
        assertEquals(before, text(first));
    }

    @Test
    void aCancelledRunSpoilsNoCheckpoint() {
        assertThrows(CancellationException.class, () -> checkpoints.generate(plan(TOWN, Map.of()), 1, 1,
                (stage, fraction) -> {
            if (stage.equals("buildings") && fraction > 0.5) {
                throw new CancellationException();
            }
        }));
        assertEquals("buildings", stages(TOWN, Map.of(), 1));
    }

    @Test
    void everyRoadAndBuildingLeadsBackToItsRuleAndEveryRoadToTheAxiom() {
        Run run = checkpoints.generate(plan(TOWN, Map.of()), 1, 1, Progress.NONE);
        Trace roads = run.trace(Stage.ROADS);
        for (Link link : run.city().getLinks()) {
            List<Firing> chain = roads.chain(link.getFiring());
            assertEquals(List.of(link.getOrigin().getRule(), link.getYear(), "axiom"),
                    List.of(chain.get(0).rule().name(), chain.get(0).step(), chain.get(chain.size() - 1).rule()
                            .name()));
        }
        assertFalse(run.city().getBuildings().isEmpty());
        run.city().getBuildings()
                .forEach(building -> assertEquals(building.getType(), run.trace(Stage.BUILDINGS)
                .chain(building.getFiring()).get(0).rule().name()));
    }

    @Test
    void aFiringHasEachRivalsProbabilityAndTheValuesThatItRead() {
        Run run = checkpoints.generate(plan("""
                grammar G { symbol A(n) axiom A(3)
                  let w = generation + 2
                  luck: A(n) -> : chance 0.2
                  heavy: A(n) -> : w
                  light: A(n) -> : 1
                  barred: A(n) when n > 5 ->
                }
                city C { terrain flat(1 km) roads G }""", Map.of()), 1, 1, Progress.NONE);
        Firing firing = run.trace(Stage.ROADS).firings().get(1);
        assertEquals("A(3)", firing.subject());
        assertArrayEquals(new float[] {0.2f, 0.6f, 0.2f, 0}, firing.odds(), 1e-6f);
        assertArrayEquals(new double[] {1, 3}, firing.values());
    }
}
