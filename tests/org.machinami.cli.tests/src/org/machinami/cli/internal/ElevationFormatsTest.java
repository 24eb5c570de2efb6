package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ReadOptions;
import org.machinami.geometry.Point;
import org.machinami.model.Ground;
import org.machinami.pipeline.Inputs;

/** Each kind of elevation file, made here from known heights. */
class ElevationFormatsTest {
    @TempDir
    Path folder;

    private ElevationGrid read(Path file, String options) {
        return new Inputs().read(file, ElevationGrid.class, ReadOptions.parse(options, Location.of("test")));
    }

    private String refusal(Path file, String options) {
        return assertThrows(InputException.class, () -> read(file, options)).getMessage();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10 20 1\n30 20 3\n10 10 4\n20 10 5.5\n",
            "id,Elevation (m),Y,X\n1,5.5,10,20\n2,3,20,30\n3,,20,20\n4,1,20,10\n5,4,10,10\n",
            "\uFEFFx;y;z\r\n20;10;5,5\r\n10;10;4\r\n30;20;3\r\n10;20;1\r\n",
            "# points\n10\t20\t1\n30\t20\t3\n10\t10\t4\n20\t10\t5.5\n30\t10\t-9999\n"})
    void pointsInAnyOrderAndWithGapsGiveOneGrid(String text) throws IOException {
        ElevationGrid grid = read(write("a.csv", text), "");
        assertArrayEquals(new float[] {1, Float.NaN, 3, 4, 5.5f, Float.NaN}, grid.heights());
        assertEquals(List.of(5.0, 25.0, 10.0), List.of(grid.west(), grid.north(), grid.cellWidth()));
    }

    @Test
    void pointsThatCouldBeMisreadAreRefused() throws IOException {
        Path numbered = write("a.xyz", "1 10 20 1\n2 20 20 2\n3 10 10 3\n4 20 10 4\n");
        assertTrue(refusal(numbered, "").contains("columns=1,2,3"));
        assertArrayEquals(new float[] {1, 2, 3, 4}, read(numbered, "columns=2,3,4").heights());
        assertTrue(refusal(write("b.xyz", "0 0 1\n13.7 2.1 2\n5.3 9.9 3\n0.2 7 4\n"), "").contains("gdal_grid"));
        assertTrue(refusal(write("d.csv", "x,y,Height (ft)\n0,0,1\n1,1,2\n"), "").contains("scale=0.3048"));
        assertTrue(refusal(write("c.xyz", "0 0 1\n1 0 2\n0 1 3\n0 0 4\n"), "").contains("two heights"));
    }

    @Test
    void latitudeFirstIsTold() throws IOException {
        ElevationGrid grid = read(
                write("a.xyz", "35.001 139.000 1\n35.001 139.001 2\n35.000 139.000 3\n35.000 139.001 4\n"), "");
        assertArrayEquals(new float[] {1, 2, 3, 4}, grid.heights());
        assertEquals(138.9995, grid.west(), 1e-9);
    }

    @Test
    void aHeightmapNeedsItsScale() throws IOException {
        Path file = Files.write(folder.resolve("a.png"), Samples.heightmap());
        assertTrue(refusal(file, "").contains("--read \"cell=50 range=0,600\""));
        assertArrayEquals(new float[] {-10, 0, 40, 245}, read(file, "cell=5 range=-10,245").heights(), 1e-3f);
    }

    @Test
    void aTileIsDecodedByItsColoursOrAsTheUserSays() throws IOException {
        assertEquals(513.5f,
                read(Files.write(folder.resolve("11_385_803.png"), Samples.tile(0x820180)), "").heights()[0]);
        assertEquals(100f, read(Files.write(folder.resolve("11_385_804.png"), Samples.tile(101_000)), "").heights()[0]);
        Path inJapan = Files.write(folder.resolve("12_3628_1626.png"), Samples.tile(101_000));
        assertTrue(refusal(inJapan, "").contains("terrain-rgb or as gsi"));
        assertEquals(1010f, read(inJapan, "encoding=gsi").heights()[0]);
        assertTrue(refusal(Files.copy(inJapan, folder.resolve("..-a.png")), "tile=x").contains("tile=12/3628/1626"));
    }

    @Test
    void gmlStartsAtItsStartPointInShiftJis() throws IOException {
        ElevationGrid grid = read(Files.write(folder.resolve("a.xml"), Samples.gml(139)), "");
        assertArrayEquals(new float[] {Float.NaN, 12.5f, Float.NaN, -0.5f, Float.NaN, Float.NaN}, grid.heights());
        assertEquals("EPSG:6668", grid.crs().name());
    }

    @Test
    void xmlResolvesNoEntity() throws IOException {
        String gml = new String(Samples.gml(139), "Shift_JIS")
                .replace("Shift_JIS\"?>",
                        "UTF-8\"?><!DOCTYPE d [<!ENTITY e SYSTEM \"" + write("secret", "77").toUri() + "\">]>")
                .replace("12.5", "&e;");
        assertTrue(refusal(write("a.xml", gml), "").contains("DOCTYPE"));
    }

    @Test
    void theOldMeshHasRowsLeftOut() throws IOException {
        ElevationGrid grid = read(Files.write(folder.resolve("a.mem"), Samples.mesh()), "");
        assertArrayEquals(new float[] {Float.NaN, Float.NaN, 12.3f, Float.NaN}, grid.heights());
        assertEquals(138.875, grid.west());
    }

    @Test
    void tilesInAZipAreJoined() throws IOException {
        ElevationGrid grid = read(
                Files.write(folder.resolve("a.zip"),
                        Samples.zip(Map.of("../a.xml", Samples.gml(139), "in/b.zip",
                                Samples.zip(Map.of("b.xml", Samples.gml(139.003))), "read me.txt", new byte[] {'a'}))),
                "");
        assertTrue(refusal(Files.write(folder.resolve("c.zip"),
                Samples.zip(Map.of("a.xml", Samples.gml(139), "b.tif", new byte[0]))), "").contains("b.tif: error"));
        assertEquals(List.of(6, 2, 12.5f, 12.5f),
                List.of(grid.columns(), grid.rows(), grid.heights()[1], grid.heights()[4]));
        assertTrue(refusal(Files.write(folder.resolve("b.zip"), Samples.zip(Map.of("c.mem", new byte[] {'1'}))), "")
                .startsWith(folder.resolve("b.zip").resolve("c.mem") + ":1:"));
    }

    @Test
    void onlyTheWantedPartOfAnSrtmTileIsHeld() throws IOException {
        Path file = Files.write(folder.resolve("S10W070.hgt"), Samples.srtm(1201));
        ElevationGrid part = new Inputs().read(file, ElevationGrid.class,
                ReadOptions.NONE.within(new Point(-69.25, -9.25), 1000));
        assertTrue(part.heights().length < 3000);
        int column = (int) ((-69.25 - part.west()) / part.cellWidth());
        assertEquals(900 + 300,
                part.heights()[(int) ((part.north() + 9.25) / part.cellHeight()) * part.columns() + column]);
    }

    @Test
    void aVoidOfSrtmIsFilledAndGivenWaterIsKept() throws IOException {
        Files.write(folder.resolve("S10W070.hgt"), Samples.srtm(1201));
        write("lake.json",
                "{\"type\":\"Polygon\",\"coordinates\":"
                        + "[[[-69.51,-9.51],[-69.505,-9.51],[-69.505,-9.505],[-69.51,-9.505]]]}");
        String city = "city C { terrain file(\"S10W070.hgt\", size = 3 km, water = \"lake.json\", voids = \"%s\") }";
        Ground filled = new Ground(Samples.run(write("a.city", city.replace("%s", "auto"))).getTerrain());
        assertEquals(1200, filled.heightAt(0, 0), 1.5);
        assertEquals(List.of(false, true), List.of(filled.isWaterAt(0, 0), filled.isWaterAt(-820, -830)));
        assertTrue(new Ground(Samples.run(write("a.city", city.replace("%s", "water"))).getTerrain()).isWaterAt(0, 0));
    }
}
