package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.machinami.core.InputException;
import org.machinami.pipeline.Inputs;
import org.machinami.pipeline.OutputFolder;

class CommandsTest {
    private static final List<String> FILES = List.of("city.citymodel", "city.glb", "map.png", "report.json",
            "roads.geojson");

    @TempDir
    Path folder;
    private Path rules;
    private Path dem;
    private Path out;

    /** 2 km of level land at 139 E, 35 N, with the sea in its eastern quarter. */
    @BeforeEach
    void writeInputs() throws IOException {
        rules = Files.writeString(folder.resolve("town.city"),
                "import std.arterials\ncity 町 { terrain coast(size = 3 km) roads RegrowingArterials }");
        dem = Files.writeString(folder.resolve("dem.asc"),
                "ncols 40 nrows 40 xllcorner 139 yllcorner 35 cellsize 0.0005\n"
                + ("7 ".repeat(30) + "-9999 ".repeat(10) + "\n").repeat(40));
        Files.writeString(folder.resolve("dem.prj"), "EPSG:4326");
        out = folder.resolve("out");
    }

    private static List<String> names(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private static void assertFails(int code, String expected, Outcome outcome) {
        assertEquals(code, outcome.code(), outcome.err());
        assertTrue(outcome.err().contains(expected), outcome.err());
        assertTrue(code == 2 || outcome.err().lines().count() == 1, outcome.err());
    }

    @Test
    void oneSeedGivesTheSameBytesInAnyLocaleAndOnAnyThreads() throws IOException {
        Outcome.output("run", rules, "--seed", 7, "--threads", 1, "--out", out);
        Locale locale = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            Outcome.output("run", folder.resolve("out/../town.city"), "--seed", 7, "--threads", 4, "--out",
                    folder.resolve("again"));
        } finally {
            Locale.setDefault(locale);
        }
        assertEquals(FILES, names(out));
        for (String name : List.of("city.citymodel", "city.glb", "map.png", "roads.geojson")) {
            assertEquals(-1, Files.mismatch(out.resolve(name), folder.resolve("again").resolve(name)), name);
        }
    }

    @Test
    void theReportRecordsTheRun() throws IOException {
        Outcome.output("run", rules, "--terrain", dem, "--centre", "139.005,35.01", "--set", "step=0.05km", "--format",
                "geojson", "--out", out);
        assertEquals(List.of("report.json", "roads.geojson"), names(out));
        String report = Files.readString(out.resolve("report.json")).replaceAll("\\s", "");
        for (String part : List.of("\"seed\":1,", "\"step\":50,", "\"terrain.cell\":50,", "\"step\":\"m\"",
                "\"lon\":139.00",
                "\"path\":\"std.terrain\"", Inputs.sha256(Files.readAllBytes(dem)), "dem.prj", "\"warnings\":[]",
                        "\"alpha\":")) {
            assertTrue(report.contains(part), part + " in " + report);
        }
        assertTrue(report.matches(".*\"stages\":\\[\\{\"name\":\"terrain\",.*\"name\":\"roads\",.*\"name\":\"export\","
                + "\"seconds\":[^,]+,\"count\":1}]}"), report);
    }

    @Test
    void roadsAreLinesInDegreesThatMeasureAsTheModelDoes() throws IOException {
        Outcome.output("run", rules, "--terrain", dem, "--format", "geojson,model", "--out", out);
        String feature = Files.readAllLines(out.resolve("roads.geojson")).get(1);
        assertTrue(Pattern.compile(
                "\"properties\":\\{\"id\":\"l0\",\"class\":\"arterial\",\"structure\":\"ground\",\"width\":16.00,"
                + "\"year\":0,\"rule\":\"axiom\"}.*\\[\\[139\\.\\d{8},35\\.\\d{8},7.00],").matcher(feature).find(),
                        feature);
        assertEquals(Outcome.output("metrics", out.resolve("city.citymodel")).split("km_per")[0].strip(),
                Outcome.output("metrics", out.resolve("roads.geojson")).strip());
    }

    @Test
    void infoDescribesTheFileAsRead() {
        String json = Outcome.output("info", dem, "--json").replaceAll("\\s", "");
        assertTrue(json.startsWith("{\"columns\":40,\"rows\":40,\"crs\":\"EPSG:4326\","), json);
        assertTrue(json.endsWith("\"min\":7.0,\"max\":7.0,\"mean\":7.0,\"nodata\":400}"), json);
    }

    @Test
    void metricsReadsMembersInAnyOrder() throws IOException {
        Path file = Files.writeString(folder.resolve("a.geojson"), """
                {"features": [{"geometry": {"coordinates": [[[0, 0], [300, 400, 9]]], "type": "MultiLineString"},
                  "properties": {"name": {"a": NaN}, "highway": ["primary", "trunk"]}},
                  {"geometry": {"type": "Polygon", "coordinates": [[[0, 0], [1, 1], [1, 0], [0, 0]]]}},
                  {"geometry": null}]}
                """);
        assertTrue(Outcome.output("metrics", file).matches("(?s).*length_km +0.5 +0.5\\R.*"));
        assertFails(1, "a.geojson:1:15: error: the file is cut short",
                Outcome.of("metrics", Files.writeString(file, "{\"features\": [")));
    }

    @Test
    void aFaultInTheInputIsOneLineAndExit1() throws IOException {
        assertFails(1, "none.city: error: there is no such file", Outcome.of("run", "none.city"));
        assertFails(1, "none.tif: error: there is no such file", Outcome.of("run", rules, "--terrain", "none.tif"));
        assertFails(1, "is a binary file", Outcome.of("run", Outcome.ROOT.resolve("examples/terrain/jacksboro.tif")));
        assertFails(1, "this format cannot be read", Outcome.of("info", rules));
        assertFails(1, "is in the sea or other water; the nearest land is",
                Outcome.of("run", rules, "--terrain", dem, "--centre", "139.018,35.01", "--out", out));
        assertFails(1, "(longitude first)", Outcome.of("run", rules, "--terrain", dem, "--centre", "35.01,139.005",
                "--out", out));
        assertFails(1, "did you mean 'step'?", Outcome.of("run", rules, "--set", "stpe=1"));
        assertFails(1, "choose a value in 25 m .. 300 m", Outcome.of("run", rules, "--set", "step=1"));
        assertFails(1, "'step' is a length", Outcome.of("run", rules, "--set", "step=1deg"));
        assertFails(1, "it cannot be written", Outcome.of("run", rules, "--out", dem));
        assertFails(1, "town.city:2:1: error: expected",
                Outcome.of("run", Files.writeString(rules, "let a =\ncity C {}")));
        assertFalse(Files.exists(out) && !names(out).isEmpty());
    }

    @Test
    void wrongUsageIsExit2() {
        assertFails(2, "Commands:", Outcome.of());
        assertFails(2, "F.city", Outcome.of("run"));
        assertFails(2, "did you mean 'png'?", Outcome.of("run", rules, "--format", "pgn"));
        assertFails(2, "NAME=VALUE", Outcome.of("run", rules, "--set", "step"));
        assertFails(2, "LON,LAT", Outcome.of("run", rules, "--centre", "here"));
    }

    @Test
    void onlyDebugShowsAStackTrace() {
        assertTrue(Outcome.of("run", "none.city", "--debug").err().contains("\tat org.machinami"));
    }

    @Test
    void aFailedWriteLeavesTheOldFile() throws IOException {
        OutputFolder output = new OutputFolder(out);
        output.write("a", bytes -> bytes.write('1'));
        assertThrows(InputException.class, () -> output.write("a", bytes -> {
            bytes.write('2');
            throw new IOException("No space left on device");
        }));
        assertEquals("1", Files.readString(out.resolve("a")));
        assertEquals(List.of("a"), names(out));
    }
}
