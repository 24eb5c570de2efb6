package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.core.Buildings;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Progress;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.FirstStateRules;
import org.machinami.dsl.compiler.Program;
import org.machinami.edit.Change;
import org.machinami.edit.EditKind;
import org.machinami.edit.Places;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Outlines;
import org.machinami.model.Blocks;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.ModelFormat;
import org.machinami.model.Road;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Roof;
import org.machinami.model.city.Use;
import org.machinami.pipeline.ModelImporter;
import org.machinami.pipeline.Run;
import org.machinami.registry.Extensions;

/** Edits of a model, and their pins. */
class EditsTest {
    private static final int YEAR = 30;

    private static Run run(String pins, int years) {
        return Run.generate(LiveRunTest.plan(LiveRunTest.TOWN.replace("30)", years + ")").replace("  buildings Types\n",
                "  buildings Types\n" + pins + "\n"), Map.of()), 1, 1, Progress.NONE);
    }

    private static Change random(City city, SplittableRandom random) {
        List<Link> links = History.standing(city.getLinks(), YEAR);
        Link link = links.get(random.nextInt(links.size()));
        Point on = Places.line(link).at(random.nextDouble(0.3, 0.7));
        Point near = on.moved(random.nextDouble(7), random.nextDouble(20, 150));
        return switch (random.nextInt(5)) {
            case 0, 1 -> Change.of(EditKind.ROAD, List.of(on, near), Map.of("class", "district", "year",
                    (double) YEAR));
            case 2 -> Change.of(EditKind.MOVE, List.of(Places.point(link.getTo()), Places.point(link.getTo())
                    .moved(random.nextDouble(7), 9)), Map.of());
            case 3 -> Change.of(EditKind.SPLIT, List.of(on), Map.of());
            default -> Change.of(EditKind.REMOVE, List.of(on), Map.of("year", (double) YEAR));
        };
    }

    private static List<String> roads(City city) {
        return History.standing(city.getLinks(), city.getLastYear()).stream()
                .map(link -> Places.line(link) + " " + link.getRoadClass()).sorted().toList();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void anyEditsLeaveASoundCityThatTheirPinsBringBack(long seed) throws IOException {
        City city = run("", YEAR).city();
        SplittableRandom random = new SplittableRandom(seed);
        List<String> pins = new ArrayList<>();
        while (pins.size() < 12) {
            Change change = random(city, random);
            String before = LiveRunTest.text(city);
            try {
                change.applyTo(city, FirstStateRules.Standard.RULES);
                pins.add(change.source());
            } catch (InputException refused) {
                assertEquals(before, LiveRunTest.text(city));
            }
            assertSound(city, pins);
        }
        for (int year : new int[] {YEAR, YEAR - 1, 12}) {
            City past = ModelFormat.read(new StringReader(LiveRunTest.text(History.until(city, year))));
            assertFalse(Road.of(past).isEmpty());
        }
        Run again = run(String.join("\n", pins), YEAR);
        assertEquals(List.of(), again.warnings().stream().filter(warning -> warning.code().equals("pin-lost"))
                .toList());
        assertEquals(roads(city), roads(again.city()));
        assertSound(run(String.join("\n", pins), YEAR + 15).city(), pins);
    }

    private static void assertSound(City city, List<String> pins) {
        int year = city.getLastYear();
        assertEquals(List.of(), Extensions.validate(city, Location.of("m")).stream().filter(Diagnostic::isError)
                .toList(), pins.toString());
        assertArrayEquals(Outlines.faces(History.standing(city.getLinks(), year).stream().map(Places::line).toList())
                .stream().mapToDouble(Outline::area).sorted().toArray(), History.standing(city.getBlocks(), year)
                .stream().mapToDouble(block -> Places.outline(block).area()).sorted().toArray(), 0.5, pins.toString());
    }

    @Test
    void aPinnedBuildingBlockAndHillComeBack() {
        City plain = run("", YEAR).city();
        Point site = Places.inside(History.standing(plain.getBuildings(), YEAR).get(0));
        City changed = run(Change.of(EditKind.SET_BUILDING, List.of(site), Map.of("floors", 17.0, "type", "寺", "roof",
                "spire", "colour", "#102030")).source(), YEAR).city();
        Building building = new Places(changed, YEAR).buildingAt(site).orElseThrow();
        assertEquals(List.of(17, "寺", Roof.SPIRE, 0x102030), List.of(Buildings.floors(building), building.getType(),
                Places.top(building).getRoof(), building.getWallColour()));
        City other = run(Change.of(EditKind.SET_BLOCK, List.of(site), Map.of("use", "industry")).source()
                + "\npin raise (325 m, 325 m) { by = 2 m, radius = 50 m }", YEAR).city();
        assertEquals(Use.INDUSTRY, Blocks.plan(new Places(other, YEAR).blockAt(site).orElseThrow(), YEAR).orElseThrow()
                .getUse());
        assertEquals(2, new Ground(other.getTerrain()).heightAt(325, 325) - new Ground(plain.getTerrain())
                .heightAt(325, 325), 1e-4);
    }

    @Test
    void aCityMayStateItsSeedAndTheOptionStillWins(@TempDir Path folder) throws IOException {
        Path rules = Files.writeString(folder.resolve("a.city"), "city C { seed = 7 terrain flat(1 km) }");
        assertTrue(Outcome.output("run", rules, "--format", "model", "--out", folder).startsWith("C, seed 7"));
        assertTrue(Outcome.output("run", rules, "--seed", 1, "--format", "model", "--out", folder)
                .startsWith("C, seed 1"));
    }

    @Test
    void aPinThatFindsNothingWarnsAtItsLine() {
        Diagnostic warning = run("pin demolish (340 m, -340 m)", 3).warnings().get(0);
        assertEquals("t.city:16:5: warning: this pin is left out: no building is here", warning.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pin raod (0, 0) (9 m, 0)                  | did you mean 'road'?
            pin road (0, 0)                           | takes 2 or more places
            pin road (0, 0) (9 m, 0) { class = lane } | use one of access, arterial, district
            pin setBuilding (0, 0) { floors = 2.5 }   | whole number in 1 .. 300
            seed = 1.5                                | a seed is a whole number
            pin split (3, 4)                          | a length is needed
            """)
    void aFaultyPinIsExplained(String pin, String words) {
        String message = assertThrows(InputException.class, () -> run(pin, 1)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void theSavedSampleOpensWholeAndItsPinsStillHold() throws IOException {
        Path formats = Outcome.ROOT.resolve("tests/org.machinami.cli.tests/formats");
        assertEquals(ShippedFilesTest.migrated(formats.resolve("edits-1.citymodel")),
                LiveRunTest.text(ModelImporter.load(formats.resolve("edits-1.citymodel"))));
        assertEquals(List.of("roads-cut-off"), Run.generate(Program.load(formats.resolve("edits-1.city"))
                .plan(Adjustments.NONE), 1, 1, Progress.NONE).warnings().stream().map(Diagnostic::code).toList());
    }

    @Test
    void aRunSparesAModelWithEditsThatAreNotPinned(@TempDir Path folder) throws IOException {
        Path rules = Files.writeString(folder.resolve("a.city"), "city C { terrain flat(1 km) }");
        Path saved = Files.copy(Outcome.ROOT.resolve("tests/org.machinami.cli.tests/formats/edits-1.citymodel"),
                folder.resolve("city.citymodel"));
        byte[] edited = Files.readAllBytes(saved);
        assertTrue(Outcome.output("run", rules, "--format", "model", "--out", folder).contains("edited-1.citymodel"));
        assertArrayEquals(edited, Files.readAllBytes(folder.resolve("edited-1.citymodel")));
        assertFalse(Outcome.output("run", rules, "--format", "model", "--out", folder).contains("edited"));
    }
}
