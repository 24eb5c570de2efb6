package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.BuildingOutlines;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ReadOptions;
import org.machinami.core.io.RoadLines;
import org.machinami.core.pipeline.Inputs;
import org.machinami.core.pipeline.ModelImporter;
import org.machinami.core.pipeline.OutputFolder;
import org.machinami.core.pipeline.Progress;
import org.machinami.core.registry.Extensions;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.model.ModelFormat;
import org.machinami.model.city.City;

/** Whatever becomes of a file, its parser gives a result or a message, and never a stack trace. */
class MutationTest {
    private static final int MUTANTS = 250;
    private static final List<String> SPLINTERS = List.of("-", "1e999", "99999999999", "NaN", "\n", "\"", "<", "{", "]",
            ",", "0", " ", "\0");
    @TempDir
    Path folder;

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] mutant(byte[] sound, SplittableRandom random) {
        int at = random.nextInt(sound.length);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(sound, 0, at);
        int kind = random.nextInt(6);
        out.writeBytes(kind < 2 ? new byte[] {(byte) random.nextInt(256)}
                : kind < 4 ? utf8(SPLINTERS.get(random.nextInt(SPLINTERS.size()))) : new byte[0]);
        int rest = Math.min(sound.length, kind == 5 ? sound.length : at + (kind < 3 ? 1 : random.nextInt(8)));
        out.write(sound, rest, sound.length - rest);
        return out.toByteArray();
    }

    private void mutate(String name, byte[] sound, Consumer<Path> parser) throws IOException {
        Path file = Files.write(folder.resolve(name), sound);
        parser.accept(file);
        SplittableRandom random = new SplittableRandom(name.hashCode());
        int refused = 0;
        for (int i = 0; i < MUTANTS; i++) {
            try {
                parser.accept(Files.write(file, mutant(sound, random)));
            } catch (InputException e) {
                assertFalse(e.getMessage().contains("Exception"), name + " " + i + ": " + e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0, name);
    }

    private void mutate(String name, byte[] sound, Class<?> type, String options) throws IOException {
        mutate(name, sound, file -> new Inputs().read(file, type, ReadOptions.parse(options, Location.of("test"))));
    }

    @Test
    void elevationFiles() throws IOException {
        City flat = Samples.run(Files.writeString(folder.resolve("a.city"), "city C { terrain flat(200 m) }"));
        new OutputFolder(folder).export(flat, List.of(Extensions.exporter("geotiff", Location.of("test"))), 1,
                Progress.NONE);
        Map<String, byte[]> files = Map.of("a.tif", Files.readAllBytes(folder.resolve("terrain.tif")), "a.asc",
                utf8("ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 5\n1 2\n3 4\n"), "a.xyz",
                utf8("x,y,z\n0,0,1\n5,0,2\n0,5,3\n5,5,4\n"), "a.xml", Samples.gml(139), "a.mem", Samples.mesh(),
                "N01E001.hgt", Samples.srtm(61), "a.zip",
                Samples.zip(Map.of("a.xml", Samples.gml(139), "b.xml", Samples.gml(139.003))), "11_385_803.png",
                Samples.tile(0x820180), "8_229_94.txt", utf8(("1,e,".repeat(127) + "1,2\n").repeat(256)));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            mutate(file.getKey(), file.getValue(), ElevationGrid.class, "");
        }
        mutate("a.png", Samples.heightmap(), ElevationGrid.class, "cell=5 range=0,9");
        Path grid = Files.write(folder.resolve("b.asc"), files.get("a.asc"));
        mutate("b.prj",
                utf8("PROJCS[\"p\",GEOGCS[\"g\",DATUM[\"d\",SPHEROID[\"s\",6378137,298.25]]],"
                        + "PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"central_meridian\",9],UNIT[\"m\",1]]"),
                prj -> new Inputs().read(grid, ElevationGrid.class));
    }

    @Test
    void maps() throws IOException {
        mutate("a.osm", utf8(Samples.OSM), RoadLines.class, "");
        try (InputStream pbf = MutationTest.class.getResourceAsStream("square.osm.pbf")) {
            mutate("a.pbf", pbf.readAllBytes(), BuildingOutlines.class, "");
        }
        mutate("a.geojson", utf8("{\"features\":[{\"properties\":{\"highway\":[\"road\"]},\"geometry\":"
                + "{\"type\":\"LineString\",\"coordinates\":[[0,0],[1,1,5]]}}]}"), RoadLines.class, "");
    }

    @Test
    void rulesTablesAndModels() throws IOException {
        byte[] rules = utf8("param p = 50 m in 1 m .. 1 km\ngrammar G { tip F : access { length = p } axiom F\n"
                + "r: F when generation < 3 -> F [+F] : 1 }\ncity C { terrain flat(300 m) roads G }");
        mutate("a.city", rules, file -> Program.load(file).plan(Adjustments.NONE));
        Path user = Files.writeString(folder.resolve("b.city"),
                "buildings T { rows = \"a.csv\" } " + "city C { terrain flat buildings catalogue(T) }");
        mutate("a.csv", utf8("type,floors,colours\nhut,1..2,\"white, #102030\"\n"),
                file -> Program.load(user).plan(Adjustments.NONE));
        ByteArrayOutputStream model = new ByteArrayOutputStream();
        ModelFormat.write(Samples.run(Files.write(folder.resolve("a.city"), rules)), model);
        mutate("a.citymodel", model.toByteArray(), ModelImporter::load);
    }
}
