package org.machinami.dsl.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.geometry.Point;
import org.machinami.lsystem.Derivation;
import org.machinami.pipeline.Plan;

class ImportTest {
    private static final String BASE = """
            param size = 2 km in 1 km .. 5 km
            fn twice(a) = 2 * a
            grammar G {
              symbol X(v)
              let seed = 1
              axiom X(seed)
              grow: X(v) -> X(twice(v) + size / 1 km)
            }
            city Base { terrain flat(size)  centre 100 m, 0 }
            """;

    @TempDir
    Path folder;

    private Program program(String text) throws IOException {
        Files.createDirectories(folder.resolve("lib"));
        Files.writeString(folder.resolve("lib/base.city"), BASE);
        return new Program(folder.resolve("main.city"), "import \"lib\\base.city\"\n" + text);
    }

    private String word(String text, Map<String, String> settings) throws IOException {
        Derivation derivation = program(text).grammar("G", new Adjustments(settings, null, null)).derive(1);
        derivation.step();
        return derivation.word();
    }

    @Test
    void anOverrideReachesIntoTheImportedFile() throws IOException {
        assertEquals("X(4)", word("", Map.of()));
        assertEquals("X(13)", word("override size = 3 km\noverride twice(b) = 10 * b", Map.of()));
    }

    @Test
    void aNewDeclarationOfTheSameNameDoesNot() throws IOException {
        assertEquals("X(4)", word("param size = 3 km", Map.of("size", "4")));
        assertEquals("X(6)", word("param size = 3 km", Map.of("base.size", "4")));
    }

    @Test
    void aSettingBeatsAnOverrideAndABareNumberHasTheParametersUnit() throws IOException {
        assertEquals("X(6)", word("override size = 3000 m", Map.of("size", "4")));
        assertEquals("X(3.5)", word("", Map.of("size", "1500 m")));
    }

    @Test
    void aDerivedGrammarReplacesRulesAndFormulasByName() throws IOException {
        assertEquals("X(12)", word("grammar G extends G { let seed = 5 }", Map.of()));
        assertEquals("X(1) X(1)", word("grammar G extends G { grow: X(n) -> X(n) X(n) }", Map.of()));
        assertEquals("X(4)", word("grammar G extends G { let size = 9 km }", Map.of()));
    }

    @Test
    void aFileOfOverridesRunsTheCityThatItImports() throws IOException {
        Plan plan = program("override size = 3 km").plan(Adjustments.NONE);
        assertEquals("Base", plan.name());
        assertEquals(3000.0, plan.steps().get(0).arguments().get("size"));
        assertEquals(new Plan.Setting(new BigDecimal(3), "km"), plan.parameters().get("size"));
        assertEquals(new Point(100, 0), plan.centres().get(0).point());
        assertEquals(2, plan.checksums().size());
    }

    @Test
    void twoImportsOfOneNameAreAmbiguousOnlyWhereItIsUsed() throws IOException {
        Files.writeString(folder.resolve("other.city"), "fn twice(a) = a + a");
        assertEquals(List.of(), program("import \"other.city\"").check());
        assertEquals("ambiguous-name", program("import \"other.city\"\nlet a = twice(1)").check().get(0).code());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsMarkedUnicode(String encoding) throws IOException {
        Path file = Files.write(folder.resolve("a.city"), "\uFEFFlet 幅 = 1\r\n".getBytes(encoding));
        assertEquals(List.of(), Program.load(file).check());
    }

    @Test
    void namesThePlaceOfAnotherEncoding() throws IOException {
        Path file = Files.write(folder.resolve("a.city"), "let a = 1\nlet 幅 = 1".getBytes("Shift_JIS"));
        Diagnostic fault = assertThrows(InputException.class, () -> Program.load(file)).diagnostics().get(0);
        assertEquals(Location.of(file, 2, 5), fault.location());
    }
}
