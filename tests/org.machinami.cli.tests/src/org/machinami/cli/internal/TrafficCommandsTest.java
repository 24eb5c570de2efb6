package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code simulate} and {@code site}, on the saved samples. */
class TrafficCommandsTest {
    private static final Path FORMATS = Outcome.ROOT.resolve("tests/org.machinami.cli.tests/formats");
    private static final Path MODEL = FORMATS.resolve("traffic-1.citymodel");

    @TempDir
    private Path out;

    private static double figure(Path json, String name) throws IOException {
        Matcher match = Pattern.compile("\"" + name + "\": (?:\\{[^-\\d]*)?(-?[\\d.]+)")
                .matcher(Files.readString(json));
        assertTrue(match.find(), name);
        return Double.parseDouble(match.group(1));
    }

    @Test
    void theFiguresAddUpAndNoFileDependsOnTheThreads() throws IOException {
        for (int threads = 1; threads <= 3; threads += 2) {
            Outcome.output("simulate", MODEL, "--people", 300, "--cars", 100, "--seconds", 600, "--trajectories", 10,
                    "--sumo", "--threads", threads, "--out", out.resolve("t" + threads));
        }
        for (String file : List.of("traffic.json", "flows.csv", "flows.geojson", "visits.csv", "visits.geojson",
                "trajectories.csv", "city.rou.xml")) {
            assertEquals(-1, Files.mismatch(out.resolve("t1/" + file), out.resolve("t3/" + file)), file);
        }
        Path json = out.resolve("t1/traffic.json");
        assertEquals(figure(json, "departed"), figure(json, "arrived") + figure(json, "underway"));
        assertEquals(List.of(400.0, 0.0, 0.0, 600.0), List.of(figure(json, "departed") + figure(json, "waiting"),
                figure(json, "collisions"), figure(json, "stuck"), figure(json, "seconds")));
        assertEquals(figure(json, "arrived"), Files.readAllLines(out.resolve("t1/visits.csv")).stream().skip(1)
                .mapToInt(line -> Integer.parseInt(line.split(",")[3])).sum());
        assertEquals(figure(json, "underway"), Files.readAllLines(out.resolve("t1/trajectories.csv")).stream()
                .filter(line -> line.startsWith("600,")).count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"town-1", "streets-1", "growth-1", "version-1"})
    void aModelWithoutATrafficTableTakesTheStandardOne(String name) throws IOException {
        Outcome.output("simulate", FORMATS.resolve(name + ".citymodel"), "--people", 20, "--cars", 20, "--seconds", 900,
                "--out", out);
        assertTrue(figure(out.resolve("traffic.json"), "arrived") > 10);
    }

    @Test
    void theSavedSampleOpensWholeAndItsRulesStillRun() throws IOException {
        Outcome.output("export", MODEL, "--format", "model", "--out", out);
        assertEquals(ShippedFilesTest.migrated(MODEL), Files.readString(out.resolve("city.citymodel")));
        Outcome.output("simulate", MODEL, "--rules", FORMATS.resolve("traffic-1.city"), "--hour", 12, "--people", 99,
                "--cars", 0, "--out", out);
        assertTrue(figure(out.resolve("traffic.json"), "shopping") > 0);
    }

    @Test
    void aNewBuildingDrawsVisitsToItsLot() throws IOException {
        Outcome.output("site", MODEL, "--type", "departmentStore", "--hour", 11, "--floor-area", 900, "--people", 600,
                "--cars", 50,
                "--seconds", 900, "--runs", 3, "--out", out);
        assertTrue(figure(out.resolve("site.json"), "after") > figure(out.resolve("site.json"), "before"));
        double[] custom = Files.readAllLines(out.resolve("sites.csv")).stream().skip(1)
                .mapToDouble(line -> -Double.parseDouble(line.split(",")[2])).toArray();
        assertArrayEquals(Arrays.stream(custom).sorted().toArray(), custom);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            simulate --people -1;                 2; --people takes 0 .. 500000
            simulate --walking shortes;           2; did you mean 'shortest'?
            simulate --trajectories 0;            2; --trajectories takes 0.5
            site --type ofice;                    1; did you mean 'office'?
            site --type office --floor-area 1e6;  1; give a smaller floor area
            site --type house --lot p99999;       1; 'p99999' is no lot
            """)
    void aWrongRequestIsRefusedWithItsRemedy(String words, int code, String message) {
        Outcome outcome = Outcome
                .of(Stream.concat(Arrays.stream(words.split(" ")), Stream.of("--out", out, MODEL)).toArray());
        assertEquals(code, outcome.code());
        assertTrue(outcome.err().contains(message), outcome.err());
    }
}
