package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.machinami.core.io.TriangleModel;
import org.machinami.model.ModelFormat;
import org.machinami.model.city.City;
import org.machinami.model.city.CityPackage;
import org.machinami.pipeline.Inputs;
import org.machinami.pipeline.ModelImporter;
import org.machinami.pipeline.OutputFolder;

/** The examples, and a saved sample of each format that users keep. */
class ShippedFilesTest {
    private static final Path FORMATS = Outcome.ROOT.resolve("tests/org.machinami.cli.tests/formats");

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Outcome.ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".city")
                    && !file.startsWith(Outcome.ROOT.resolve("examples/plugins"))).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleRunsWithoutWarningsAndSavesAValidModel(Path example, @TempDir Path out) {
        List<String> smaller = example.endsWith("metropolis.city") ? List.of("--set", "size=800") : List.of();
        assertTrue(Outcome
                .output(Stream.concat(Stream.of("run", example, "--format", "model", "--out", out), smaller.stream())
                        .toArray())
                .matches("(?s).* (\\d{2,} roads|\\d+ buildings).*"));
        assertTrue(Outcome.output("check", example, out.resolve("city.citymodel")).endsWith("city.citymodel: ok\n"));
    }

    @Test
    void everyExampleIsCopiedOutWithWhatItNeedsAndNeverOverAnEdit(@TempDir Path out) throws IOException {
        for (Path example : examples()) {
            String name = example.getParent().getFileName().toString();
            Outcome.output("examples", name, "--out", out.resolve(name));
            Outcome.output("check", out.resolve(name).resolve(name).resolve(example.getFileName()));
        }
        Path edited = Files.writeString(out.resolve("town/town/town.city"), "// mine");
        assertTrue(Outcome.of("examples", "town", "--out", out.resolve("town")).err().contains("left as it is"));
        assertEquals("// mine", Files.readString(edited));
    }

    /** The text of a model of format 1, with what format 2 spells differently turned into the same numbers. */
    static String migrated(Path saved) throws IOException {
        String text = Files.readString(saved).replace("formatVersion=\"1\"", "formatVersion=\"2\"");
        return Pattern.compile("(genes|colours)=\"([^\"]*)\"").matcher(text).replaceAll(list -> {
            Object floats = EcoreUtil.createFromString(CityPackage.Literals.FLOATS, list.group(2));
            boolean isGenes = list.group(1).equals("genes");
            return list.group(1) + "=\"" + EcoreUtil.convertToString(
                    isGenes ? CityPackage.Literals.DECIMALS : CityPackage.Literals.COLOURS, floats) + "\"";
        });
    }

    @Test
    void aModelOfThePresentFormatIsSavedAsItWas() throws IOException {
        Path saved = FORMATS.resolve("square-2.citymodel");
        assertEquals(Files.readString(saved), LiveRunTest.text(ModelImporter.load(saved)));
    }

    @Test
    void aSavedModelOpensWhole() throws IOException {
        Path saved = FORMATS.resolve("version-1.citymodel");
        assertEquals(migrated(saved), LiveRunTest.text(ModelImporter.load(saved)));
        assertTrue(Outcome.output("metrics", saved)
                .startsWith(Outcome.output("metrics", FORMATS.resolve("version-1.geojson"))));
    }

    @Test
    void exportGivesTheBytesThatTheRunWrote(@TempDir Path out) throws IOException {
        Outcome.output("export", FORMATS.resolve("version-1.citymodel"), "--format", "geojson", "--out", out);
        assertEquals(-1, Files.mismatch(FORMATS.resolve("version-1.geojson"), out.resolve("roads.geojson")));
    }

    @Test
    void exportCutsAtAYearButNeverOverItsOwnInput(@TempDir Path out) throws IOException {
        City city = ModelImporter.load(FORMATS.resolve("version-1.citymodel"));
        city.setLastYear(9);
        city.getLinks().stream().skip(2).forEach(link -> link.setYear(5));
        city.getLinks().get(0).setRemoved(7);
        new OutputFolder(out).write("city.citymodel", bytes -> ModelFormat.write(city, bytes));
        Path saved = out.resolve("city.citymodel");
        Outcome.output("export", saved, "--year", 4, "--format", "model", "--out", out.resolve("4"));
        City past = ModelImporter.load(out.resolve("4/city.citymodel"));
        assertEquals(List.of(4, 2, 3, Integer.MAX_VALUE), List.of(past.getLastYear(), past.getLinks().size(),
                past.getNodes().size(), past.getLinks().get(0).getRemoved()));
        assertTrue(Outcome.of("export", saved, "--year", 10).err().contains("choose one in 0 .. 9"));
        assertEquals(1, Outcome.of("export", saved, "--year", 4, "--format", "model", "--out", out).code());
        assertEquals(9, ModelImporter.load(saved).getLastYear());
    }

    @Test
    void aModelSavedAgainAsUtf16Opens(@TempDir Path folder) throws IOException {
        Path copy = Files.writeString(folder.resolve("a.citymodel"),
                Files.readString(FORMATS.resolve("version-1.citymodel")), StandardCharsets.UTF_16);
        assertEquals("見本", ModelImporter.load(copy).getName());
    }

    @Test
    void aSavedRuleFileStillRuns(@TempDir Path out) {
        assertTrue(Outcome.output("run", FORMATS.resolve("version-1.city"), "--format", "model", "--out", out)
                .startsWith("見本, seed 1"));
    }

    @ParameterizedTest
    @CsvSource({"growth-1, blocks", "streets-1, roads", "town-1, buildings"})
    void aSavedCityOpensWholeAndItsRulesStillRun(String sample, String kind, @TempDir Path out) throws IOException {
        Path saved = FORMATS.resolve(sample + ".citymodel");
        Outcome.output("export", saved, "--format", "model,geojson,obj", "--out", out);
        assertEquals(migrated(saved), Files.readString(out.resolve("city.citymodel")));
        assertEquals(-1, Files.mismatch(FORMATS.resolve(sample + "-" + kind + ".geojson"),
                out.resolve(kind + ".geojson")));
        assertTrue(new Inputs().read(out.resolve("city.obj"), TriangleModel.class).colours().length > 100);
        assertTrue(Outcome.output("run", FORMATS.resolve(sample + ".city"), "--format", "model", "--out", out)
                .matches("(?s)Sample, seed 1, year .* \\d+ " + kind + ".*"));
    }
}
