package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a newcomer gets wrong, and is told. */
class MistakesTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace("~", "\n"));
    }

    private Outcome grow(String options) {
        return Outcome.of(Stream.<Object>concat(
                Stream.of("run", Outcome.GROWTH, "--set", "size=400", "--set", "years=9", "--out", folder),
                Stream.of(options.split(" "))).toArray());
    }

    private static void assertSays(String expected, String said) {
        assertTrue(said.contains(expected), said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`',
            textBlock = """
            info | a.csv | x,y,z~0,0,1O~9,0,1~0,9,1~9,9,1 | a.csv:2:1: error: one of this line's values
            info | a.csv | x,y,z~0,0,about 1~9,0,1~0,9,1~9,9,1 | 'about 1' in column 3 is no number
            info | a.csv | x,y,z~0,0,"1,000"~9,0,1~0,9,1~9,9,1 | a.csv:2:1: error: a number here holds a
            check | a.city | <?xml version="1.0"?> | this is a model or a map
            check | a.city | {"type": "FeatureCollection"} | this is a model or a map
            """)
    void aFaultyFileIsRefusedWithItsCause(String command, String name, String text, String expected)
            throws IOException {
        assertSays(expected, Outcome.of(command, file(name, text)).err());
    }

    @Test
    void aMapWithItsLatitudesFirstIsNotMeasuredInMetres() throws IOException {
        assertSays("latitude first", Outcome
                .of("metrics",
                        file("a.geojson",
                                "{\"type\": \"LineString\", \"coordinates\": [[34.8, 138.1], [34.81, 138.12]]}"))
                .err());
    }

    @Test
    void aSheetsFaultIsToldWithoutTheSyntaxOfRules() throws IOException {
        file("a.csv", "type,floors~barn,#DIV/0!");
        assertSays(
                "a.csv:2:2: error: this cell holds no number", Outcome
                        .of("check",
                                file("a.city",
                                        "import std.buildings~buildings B extends Japanese { rows = \"a.csv\" }"))
                        .err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --buildings a.osm                   | --buildings: error: the city has no line for its buildings
            --read cell=5                       | --read: error: the city's terrain generator 'flat' reads no file
            --set roads.maxGrade=12             | write 12% if per cent are meant
            --set roads.maxGrade=8 --format png | warning: maxGrade lets roads climb at 800 %
            --seed 1.5                          | '1.5' is no whole number
            """)
    void aFaultyOptionIsNamed(String options, String expected) {
        assertSays(expected, grow(options).err());
    }

    @Test
    void theFilesOfAnotherRunArePointedOut() throws IOException {
        file("buildings.geojson", "{}");
        assertSays("Left from an earlier run: buildings.geojson\n", grow("--format geojson").out());
    }

    @Test
    void aCropLiesAroundTheCentre() {
        assertEquals("", grow("--format model --set terrain.size=1km --centre -84.17,36.59 --terrain "
                + Path.of("").toAbsolutePath().relativize(Outcome.ROOT.resolve("examples/terrain/jacksboro.tif")))
                .err());
    }

    @Test
    void anIntervalThatIsLeftOutDoesNotTakeTheModel() {
        assertSays("trajectories.csv",
                Outcome.output("simulate", "--trajectories",
                        Outcome.ROOT.resolve("tests/org.machinami.cli.tests/formats/traffic-1.citymodel"), "--seconds",
                        5, "--people", 5, "--cars", 0, "--out", folder));
    }
}
