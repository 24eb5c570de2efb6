package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.machinami.core.Georeferencing;
import org.machinami.core.Progress;
import org.machinami.core.io.RoadLines;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.model.city.City;
import org.machinami.pipeline.Run;
import org.machinami.registry.Extensions;

/** Sweeps and calibrations, from the command line. */
class SweepTest {
    @TempDir
    Path folder;

    private Path rules(String more) throws IOException {
        return Files.writeString(folder.resolve("a.city"), "import std.growth\nparam years: int = 25 in 0 .. 200\n"
                + "city C { terrain flat(700 m) roads growth(Growth, LandUse, years) }\n" + more);
    }

    private List<String> column(String out, String name) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(out).resolve("runs.csv"));
        int column = List.of(lines.get(0).split(",")).indexOf(name);
        return lines.stream().skip(1).map(line -> line.split(",")[column]).toList();
    }

    private Outcome sweep(Path rules, String out, Object... options) {
        return Outcome.of(
                Stream.concat(Stream.of("sweep", rules, "--out", folder.resolve(out)), Stream.of(options)).toArray());
    }

    @Test
    void aRowIsTheRunThatItsCommandRepeats() throws IOException {
        Path rules = rules("experiment E {\n longSide = 80 m, 0.2 km\n seeds = 3 .. 4\n}");
        assertEquals(0, sweep(rules, "a").code());
        assertEquals(List.of("80 m", "80 m", "0.2 km", "0.2 km"), column("a", "longSide"));
        assertEquals(List.of("3", "4", "3", "4"), column("a", "seed"));
        assertTrue(column("a", "command").get(3).endsWith("--set 'longSide=0.2 km' --seed 4"));
        Run run = Run.generate(Program.load(rules).plan(Adjustments.NONE.with(Map.of("longSide", "200"))), 4, 1,
                Progress.NONE);
        assertEquals(run.metrics().get("drivable").get("alpha").doubleValue(),
                Double.parseDouble(column("a", "alpha").get(3)), 1e-6);
    }

    @Test
    void itGoesOnFromWhatIsOnDiskUnlessTheRulesHaveChanged() throws IOException {
        Path rules = rules("");
        sweep(rules, "a", "--seeds", "1..4", "--part", "2/2");
        Files.writeString(folder.resolve("a/runs").resolve(folder.resolve("a/runs").toFile().list()[0]), "{\"figures");
        assertTrue(sweep(rules, "a", "--seeds", "1..4").out().contains("4 runs, 1 of them from before"));
        sweep(rules, "b", "--seeds", "1..4", "--threads", "1");
        assertEquals(Files.readString(folder.resolve("b/report.html")),
                Files.readString(folder.resolve("a/report.html")));
        assertTrue(sweep(rules("override longSide = 90 m"), "a", "--seeds", "1..4").out().contains("0 of them from"));
    }

    @Test
    void aHypercubeHasOnePointInEachStratum() throws IOException {
        sweep(rules(""), "a", "--vary", "years=0..4", "--vary", "longSide=50..100", "--samples", 5);
        assertEquals(List.of("0", "1", "2", "3", "4"), column("a", "years").stream().sorted().toList());
        assertEquals(List.of(5, 6, 7, 8, 9),
                column("a", "longSide").stream().map(text -> (int) (Double.parseDouble(text) / 10)).sorted().toList());
    }

    @Test
    void aFailedRunIsARowAndItsTextStaysText() throws IOException {
        Outcome outcome = sweep(rules(""), "a", "--vary", "years=1,<b>");
        assertEquals(0, outcome.code());
        assertTrue(Files.readAllLines(folder.resolve("a/runs.csv")).get(2).contains("which '<b>' is not"));
        assertFalse(Files.readString(folder.resolve("a/report.html")).contains("<b>"));
        assertEquals(2, sweep(rules(""), "a", "--vary", "years=1", "--vary", "years=2").code());
        assertTrue(sweep(rules(""), "a", "--vary", "yeers=1,2").err().contains("did you mean 'years'"));
        assertTrue(Outcome.of("check", rules("experiment E { years = 1, 999 }")).err().contains("a.city:4:16: error"));
    }

    @Test
    void aCalibrationFindsTheLengthThatMadeItsTarget() throws IOException {
        Path rules = Files.writeString(folder.resolve("a.city"), """
                param side = 60 m in 40 m .. 200 m
                grammar Grid {
                  link L : access { length = side, field = 5 m, follow = true, gap = 10 m }
                  axiom x(12: L [+L])
                }
                city C { terrain flat(6 km) centre 0, 0 roads Grid }
                """);
        Outcome.of("run", rules, "--set", "side=130", "--format", "geojson", "--out", folder);
        Outcome outcome = Outcome.of("calibrate", rules, "--target", folder.resolve("roads.geojson"), "--fit", "side",
                "--evaluations", 60, "--out", folder.resolve("fit"));
        assertEquals(0, outcome.code(), outcome.err());
        assertEquals(130, Program.load(folder.resolve("fit/calibrated.city")).knobs().get(0).value(), 10);
    }

    @Test
    void blocksAndBearingsOfASquareWithADiagonal() throws IOException {
        Map<String, Map<String, Number>> figures = Extensions
                .measureAll(
                        new RoadLines(
                                List.of(new RoadLines.Line("",
                                        List.of(new Point(0, 0), new Point(100, 0), new Point(100, 100),
                                                new Point(0, 100), new Point(0, 0), new Point(100, 100)))),
                                false),
                        Optional.empty());
        assertEquals(5000.0, figures.get("block_area_m2").get("p50"));
        assertEquals(1 / Math.PI, figures.get("block_form_factor").get("p50").doubleValue(), 1e-9);
        assertEquals(200 / (400 + 100 * Math.sqrt(2)), figures.get("orientation_rose").get("90_deg").doubleValue(),
                1e-9);
    }

    @Test
    void densitiesAreOfTheLandAlongTheRoad() throws IOException {
        City land = Samples.run(Files.writeString(folder.resolve("a.city"), "city C { terrain flat(1 km) }"));
        IntStream.range(0, 20).forEach(row -> {
            land.getTerrain().getWater().set(20 * row);
            land.getTerrain().getHeights()[20 * row] = 0;
        });
        Projection projection = Georeferencing.of(land);
        Map<String, Map<String, Number>> figures = Extensions.measureAll(
                new RoadLines(List.of(new RoadLines.Line("",
                        List.of(projection.toLonLat(-125, -500), projection.toLonLat(-125, 500)))), true),
                Optional.of(land));
        assertEquals(20, figures.get("km_per_km2_by_slope").get("0_to_2_percent").doubleValue(), 0.1);
        assertEquals(20, figures.get("km_per_km2_by_coast").get("250_to_500_m").doubleValue(), 0.1);
        assertTrue(Double.isNaN(figures.get("km_per_km2_by_coast").get("0_to_250_m").doubleValue()));
    }

    @Test
    void aSavedExperimentKeepsItsRunsAndColumnsAndASavedRunIsRead() throws IOException {
        Path formats = Outcome.ROOT.resolve("tests/org.machinami.cli.tests/formats");
        Files.copy(formats.resolve("experiment-1-runs.csv"),
                Files.createDirectory(folder.resolve("saved")).resolve("runs.csv"));
        sweep(formats.resolve("experiment-1.city"), "a");
        for (String name : List.of("years", "coreRadius", "seed")) {
            assertEquals(column("saved", name), column("a", name));
        }
        assertTrue(header("a").containsAll(header("saved")));
        Files.copy(formats.resolve("experiment-1-run.json"),
                folder.resolve("a/runs/" + column("a", "run").get(7) + ".json"), StandardCopyOption.REPLACE_EXISTING);
        assertTrue(sweep(formats.resolve("experiment-1.city"), "a").out().contains("8 runs, 8 of them from before"));
        for (String name : List.of("alpha", "buildings", "seconds")) {
            assertEquals(column("saved", name).get(0), column("a", name).get(7));
        }
    }

    private List<String> header(String out) throws IOException {
        return List.of(Files.readAllLines(folder.resolve(out).resolve("runs.csv")).get(0).split(","));
    }

    @Test
    void aFormatThatIsAskedForLaterIsWrittenForTheFinishedRunsToo() throws IOException {
        Path rules = rules("");
        sweep(rules, "a", "--seeds", "1..2");
        Path obstacle = Files.createFile(folder.resolve("a/cities"));
        assertEquals(1, sweep(rules, "a", "--seeds", "1..2", "--format", "geojson").code());
        assertTrue(sweep(rules, "a", "--seeds", "1..2").out().contains("2 of them from before, 0 failed"));
        Files.delete(obstacle);
        assertTrue(sweep(rules, "a", "--seeds", "1..2", "--format", "geojson").out().contains("0 of them from before"));
        assertTrue(Files.exists(folder.resolve("a/cities/" + column("a", "run").get(1) + "/roads.geojson")));
        assertTrue(sweep(rules, "a", "--seeds", "1..2", "--format", "geojson").out().contains("2 of them from before"));
    }

    @Test
    void aBadValueIsBlamedOnTheOptionThatGaveIt() throws IOException {
        assertTrue(sweep(rules(""), "a", "--vary", "years=300,400").err().startsWith("--vary years: error"));
        assertTrue(sweep(rules(""), "a", "--set", "years=300").err().startsWith("--set years: error"));
    }
}
