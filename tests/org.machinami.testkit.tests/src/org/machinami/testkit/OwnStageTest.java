package org.machinami.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.core.Diagnostic;
import org.machinami.core.Progress;
import org.machinami.core.Stage;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Fingerprint;
import org.machinami.dsl.compiler.Program;
import org.machinami.model.Attachments;
import org.machinami.model.ModelFormat;
import org.machinami.model.city.City;
import org.machinami.pipeline.Checkpoints;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;

/** A stage that the product does not know. */
class OwnStageTest {
    private static final String CITY = """
            import std.streets import std.districts
            grammar Unused { symbol signs symbol A axiom signs A { A } }
            let signs = 1
            city C { signs plain(word = "Elm") terrain flat(1 km) centre 0, 0
              roads moody streets Urban districts Mixed }
            """;
    private final Checkpoints checkpoints = new Checkpoints(Fingerprint::of);

    private static Plan plan(String rules) {
        return new Program(Path.of("t.city"), rules).plan(Adjustments.NONE);
    }

    private static String text(City city) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFormat.write(city, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    /** The stages that ran, after checking that the city is that of a whole run. */
    private String stages(String rules) throws IOException {
        Set<String> ran = new LinkedHashSet<>();
        Run run = checkpoints.generate(plan(rules), 1, 1, (stage, fraction) -> ran.add(stage));
        assertEquals(text(Run.generate(plan(rules), 1, 1, Progress.NONE).city()), text(run.city()));
        return String.join(" ", ran);
    }

    @Test
    void itRunsLastAndItsNameIsStillFreeForSymbolsAndFormulas() {
        Trial trial = Trial.ofStage("signs", CITY);
        trial.assertSound();
        assertEquals(Optional.of("Elm l0"), Attachments.get(trial.run(1).getLinks().get(0), "signs:name"));
    }

    @Test
    void itRunsAgainOnlyIfWhatItReadsHasChanged() throws IOException {
        assertEquals("terrain roads streets districts signs", stages(CITY));
        assertEquals("signs", stages(CITY.replace("Elm", "Oak")));
        assertEquals("streets", stages(CITY.replace("Elm", "Oak") + "override keepLeft = false"));
        assertEquals("", stages(CITY.replace("signs plain(word = \"Elm\")", "") + "override keepLeft = false"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            city C { terrain flat signs plain }         | missing-input
            shops Mine { }                              | syntax
            requires "org.example.shops"~shops Mine { } | missing-plugin
            """)
    void whatAStageLacksIsSaidOnce(String rules, String code) {
        List<Diagnostic> found = new Program(Path.of("t.city"), rules.replace('~', '\n')).check();
        assertEquals(List.of(code), found.stream().map(Diagnostic::code).toList());
    }

    @Test
    void theKitFindsWhatItHasNotDeclared() {
        Trial trial = Trial.ofStage("signs", CITY.replace("word = \"Elm\"", "widens = true"));
        assertTrue(assertThrows(AssertionError.class, trial::assertKeepsToItsParts).getMessage()
                .startsWith("it changes roads"));
    }

    @Test
    void theFirstStatesOfItsBlocksAreTheUsersToOverride() {
        String rules = "city C { terrain flat(1 km) centre 0, 0 roads moody }";
        assertArrayEquals(new float[] {0.3f, 1, 0, 1},
                Trial.of(Stage.ROADS, rules).run(1).getBlocks().get(0).getStates(), 1e-6f);
        assertEquals(0.25f, Trial.of(Stage.ROADS, "import std.blocks override firstIndustry(r) = 0.25 " + rules).run(1)
                .getBlocks().get(0).getStates()[2]);
    }
}
