package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.core.Buildings;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Progress;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.Road;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Node;
import org.machinami.pipeline.OutputFolder;
import org.machinami.pipeline.Run;
import org.machinami.registry.Extensions;

/** Towns that start from a map, and tables that come from a spreadsheet. */
class MappedTownTest {
    private static final String IMPORTS = "import std.growth import std.districts import std.buildings import "
            + "std.streets\n";
    @TempDir
    Path folder;

    private City town(String map, int years, String buildings) throws IOException {
        Files.writeString(folder.resolve("a.osm"), Samples.OSM);
        return Samples.run(Files.writeString(folder.resolve("a.city"),
                IMPORTS + "override tempo = 6\n" + "city C { terrain flat(1 km) roads growth(Growth, LandUse, " + years
                        + ", wait = 5, from = \"" + map + "\") streets Urban districts Mixed buildings " + buildings
                        + " }"));
    }

    /** Metres of each kind. */
    private static Map<String, Double> roads(City city) {
        return History.standing(city.getLinks(), city.getLastYear()).stream()
                .collect(Collectors.groupingBy(
                        link -> link.getRoadClass() + " " + link.getStructure() + " " + link.getWidth(),
                        Collectors.summingDouble(link -> StrictMath.hypot(link.getTo().getX() - link.getFrom().getX(),
                                link.getTo().getY() - link.getFrom().getY()))));
    }

    @Test
    void aTunnelPassesUnderAStreetAndMakesNoBlock() throws IOException {
        City city = town("a.osm", 5, "Japanese");
        assertEquals(Set.of("access ground 6.0", "arterial ground 11.0", "district tunnel 9.0"), roads(city).keySet());
        assertEquals(6, Road.of(city).size());
        assertEquals(2, city.getBlocks().size());
        assertTrue(city.getNodes().stream().mapToDouble(Node::getZ).min()
                .orElseThrow() < new Ground(city.getTerrain()).heightAt(0, 0) - 5);
        assertEquals("© OpenStreetMap contributors", city.getTerrain().getCredit());
    }

    @Test
    void itGrowsOnAfterTheWaitAndKeepsItsRoads() throws IOException {
        City city = town("a.osm", 40, "Japanese");
        assertTrue(city.getLinks().stream().allMatch(link -> link.getOrigin().getRule().equals("imported")
                ? link.getYear() == 0 && link.getRemoved() > 40 : link.getYear() > 5));
        assertTrue(city.getBlocks().size() > 10, Run.summary(city));
        assertTrue(city.getBuildings().size() > 20, Run.summary(city));
    }

    @Test
    void aMappedBuildingKeepsItsPlanAndFloors() throws IOException {
        Building office = town("a.osm", 5, "Japanese(from = \"a.osm\")").getBuildings().get(0);
        assertEquals(List.of("office", 7), List.of(office.getType(), Buildings.floors(office)));
        assertEquals(22.26 * 11.06, Buildings.footprint(office).area(), 6);
    }

    @ParameterizedTest
    @CsvSource({"geojson, roads.geojson", "osm, city.osm"})
    void ourOwnFilesComeBackIn(String format, String file) throws IOException {
        City city = town("a.osm", 25, "Japanese");
        new OutputFolder(folder).export(city, List.of(Extensions.exporter(format, Location.of("test"))), 1,
                Progress.NONE);
        City again = town(file, 0, "Japanese");
        assertEquals(roads(city).keySet(), roads(again).keySet());
        roads(city).forEach((kind, metres) -> assertEquals(metres, roads(again).get(kind), 1, kind));
        assertEquals(History.standing(city.getBlocks(), 25).size(), again.getBlocks().size());
    }

    private Program table(byte[] csv) throws IOException {
        Files.write(folder.resolve("t.csv"), csv);
        return new Program(folder.resolve("a.city"),
                IMPORTS + "let tall = 4 buildings T extends Customs { rows = \"t.csv\" }\n"
                        + "city C { terrain flat(500 m) buildings catalogue(T) }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§',
            value = {"UTF-8§\uFEFFType,Floors,Floor height,colours,,~長屋,tall,2.5 m,\"#102030, #102030 2\",,~,,,,,",
                    "windows-31j§type,floors,floorHeight,colours~長屋,４,２．５　ｍ,#102030",
                    "windows-1252§sep=;~type;floors;floorHeight;colours~résidence;4;2,5 m;#102030",
                    "UTF-16§type\tfloors\tfloorHeight\tcolours~長屋\t4\t2.5 m\t#102030"})
    void aTableIsReadAsSpreadsheetsSaveIt(String encoding, String csv) throws IOException {
        Building built = Run.generate(table(csv.replace("~", "\r\n").getBytes(encoding)).plan(Adjustments.NONE), 1, 1,
                Progress.NONE).city().getBuildings().get(0);
        assertEquals(List.of(csv.contains("長屋") ? "長屋" : "résidence", 4, 2.5, 0x102030),
                List.of(built.getType(), Buildings.floors(built), built.getFloorHeight(), built.getWallColour()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 m", "1-3", "3-Jan", "1 +", "tal"})
    void aBadCellIsNamedByRowAndColumn(String cell) throws IOException {
        String fault = table(("type,walls,floors,tiers\n\nhut,wood," + cell + ",0\n").getBytes(StandardCharsets.UTF_8))
                .check().get(0).toString();
        assertTrue(fault.matches(".*t.csv:3:[34]: error.*"), fault);
    }

    @Test
    void aFailedWriteLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        assertThrows(InputException.class, () -> OutputFolder.replace(file, out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
        }));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"a.txt"}, folder.toFile().list());
    }
}
