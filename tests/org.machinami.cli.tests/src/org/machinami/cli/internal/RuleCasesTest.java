package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.core.Buildings;
import org.machinami.core.Diagnostic;
import org.machinami.dsl.compiler.Program;
import org.machinami.model.Blocks;
import org.machinami.model.Gene;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.pipeline.ModelImporter;

/** Rules that release 0.1 ran wrongly, or ran without a word though they cannot be what was meant. */
class RuleCasesTest {
    private static final Path FOLDER = Cases.FOLDER.resolve("rules");
    private static final String ON_LEVEL_GROUND = "\ncity C { terrain flat(1 km) centre 0, 0\nroads G }";
    @TempDir
    Path out;
    private Cases cases;

    @BeforeEach
    void prepare() {
        cases = new Cases(out);
    }

    @Test
    void aLongLinkMayLeadAwayFromShortOnes() throws IOException {
        cases.run(FOLDER.resolve("exit.city"));
        assertEquals(124, cases.metres(), 0.01);
        assertEquals(List.of(), cases.warnings());
    }

    @Test
    void aGenesValueSensesItsBlock() {
        cases.run(FOLDER.resolve("gene_value_place.city"));
        City city = cases.city();
        assertEquals(Map.of(10.0, 21L, 30.0, 15L),
                History.standing(city.getBlocks(), 60).stream().collect(Collectors.groupingBy(
                block -> (double) Gene.HEIGHT.of(Blocks.plan(block, 60).orElseThrow()), Collectors.counting())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            route_props   | unused-property 2:31, unused-property 2:41, unused-property 2:55, unused-property 2:72
            symbol_length | unused-property 2:24
            sensor_ctx    | idle-sensor 2:56, idle-sensor 2:64
            year_lsystem  | idle-sensor 4:12
            typo_row      | new-row 4:3
            """)
    void whatDoesNothingGetsAWarningAndNoError(String name, String expected) {
        List<Diagnostic> found = Program.load(FOLDER.resolve(name + ".city")).check();
        assertEquals(expected, found.stream().map(each -> each.code() + " " + each.location().line() + ":"
                + each.location().column()).collect(Collectors.joining(", ")));
        assertFalse(found.stream().anyMatch(Diagnostic::isError));
    }

    @ParameterizedTest
    @ValueSource(strings = {"districts T extends Mixed { pull = x / 1 km } city C { terrain flat districts T }",
        "districts T extends Mixed { allowed = isCommerce } city C { terrain flat districts T }",
        "buildings T extends Japanese { occupancy = age / 9 } city C { terrain flat buildings T }"})
    void aTableIsToldOfSensorsThatHaveNoValueThere(String rules) {
        assertEquals(List.of("idle-sensor"),
                new Program(out.resolve("a.city"), "import std.districts import std.buildings\n"
                + rules).check().stream().map(Diagnostic::code).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            axiom L +L +L +L                     |
            axiom L~r: L when x < 0 m -> L       |
            symbol T axiom T~r: T -> L T         | a.city:3:1: .* 499 m, because a link of 'r' would leave the terrain
            axiom L +(170 deg) L                 | a.city:2:1: .* too sharp an angle
            axiom L~r: L when water(0, 1) -> L L | a.city:5:7: .* the rules sense the land
            symbol S axiom S~r: S when x > 0 -> L | after 0 m, because neither the axiom nor a rule
            """)
    void roadsThatStopEarlySayWhyAndFinishedOnesNothing(String rules, String expected) throws IOException {
        String said = cases.run("grammar G { link L : access { field = 0 m }\n"
                + rules.replace("~", "\n") + " }" + ON_LEVEL_GROUND).err();
        assertTrue(expected == null ? said.isEmpty() : Pattern.compile(expected).matcher(said).find(), said);
    }

    @Test
    void rulesThatNeverSettleAreNamed() throws IOException {
        String rules = "grammar G { link A : access { length = 2 m field = 0 m } link B : access\n"
                + "axiom x(%s)\na: A -> B\nb: B -> A }" + ON_LEVEL_GROUND;
        String few = cases.run(String.format(Locale.ROOT, rules, "3: A")).err();
        assertTrue(few.contains("a.city:3:1: warning: these rules never settle: 'a', 'b'"), few);
        Path many = Files.writeString(out.resolve("b.city"), String.format(Locale.ROOT, rules,
                "110: [+x(100: A)] A").replace("axiom", "axiom A"));
        Outcome outcome = Outcome.of("run", many, "--out", out);
        assertTrue(outcome.err().contains("b.city:3:1: error: these rules never settle: 'a', 'b'"), outcome.err());
    }

    @Test
    void aLongCountdownIsLeftToRun() throws IOException {
        cases.run("grammar G { symbol W(n) link L : access axiom W(5000)\nwait: W(n) when n > 0 -> W(n - 1)\n"
                + "lay: W(n) when n == 0 -> L }" + ON_LEVEL_GROUND);
        assertEquals(100, cases.metres(), 0.01);
        assertEquals(List.of(), cases.warnings());
    }

    @Test
    void aLayerOfMeasurementsLiesWhereItsSystemPutsIt() throws IOException {
        Files.copy(Cases.FOLDER.resolve("elevation/plain.tif"), out.resolve("a.tif"));
        String grammar = "layer a = \"a.tif\" grammar G { link L : access { length = 100 m * a } axiom L }\n";
        cases.run(grammar + "city C { terrain file(\"a.tif\", size = 200 m) roads G }");
        City city = cases.city();
        float[] heights = city.getTerrain().getHeights();
        for (int cell = 0; cell < heights.length; cell++) {
            assertEquals(heights[cell] / 119, city.getPaintings().get(0).getValues()[cell], 0.005);
        }
        assertEquals(List.of("layer-scaled"), cases.warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Types, 2024;~;~floors;type~2..3;hut~4;inn       #
            Type~~Remarks,Floors,Type~"old, small",2..3,hut~,4,inn # column-passed-over
            ,type,floors~,hut,2..3~,inn,4~Total,,7          # row-passed-over
            type,floors~hut,2..3~inn,4~合計,7~Source: a survey # row-passed-over row-passed-over
            type,floors,windows,Floor height (m)~hut,2..3,None,NULL~inn,4,nan,3 #
            type,floors~Homes,~hut,2..3~商業,~inn,4 # row-passed-over row-passed-over
            TYPE,FLOORS,FLOOR HEIGHT (M)~hut,2..3,n/a~inn,4,3.5E+00 #
            """)
    void whatStandsAroundASheetsTableIsPassedOver(String csv, String codes) throws IOException {
        Files.writeString(out.resolve("t.csv"), csv.replace("~", "\r\n"));
        cases.run("import std.buildings buildings T extends Customs { rows = \"t.csv\" }\n"
                + "city C { terrain flat(500 m) buildings catalogue(T) }");
        List<Building> built = cases.city().getBuildings();
        assertEquals(List.of("hut", "inn"), built.stream().map(Building::getType).toList());
        assertEquals(4, Buildings.floors(built.get(1)));
        assertEquals(Objects.toString(codes, ""), String.join(" ", cases.warnings()));
    }

    @Test
    void aModelWithStandardXmiAttributesOpens() {
        assertEquals("M", ModelImporter.load(Cases.FOLDER.resolve("models/xsi.citymodel")).getName());
    }
}
