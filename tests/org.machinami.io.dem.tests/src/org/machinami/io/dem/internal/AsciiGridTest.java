package org.machinami.io.dem.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.machinami.core.InputException;
import org.machinami.core.io.ElevationGrid;

class AsciiGridTest {
    private static final String GRID = "ncols 3\nnrows 2\nxllcorner 100\nyllcorner 200\ncellsize 10\nNODATA_value -1\n"
            + "1.5 2 -1\n4 5 6\n";
    private static final String WGS84 =
            "GEOGCS['GCS_WGS_1984',DATUM['D_WGS_1984',SPHEROID['WGS_1984',6378137.0,298.257223563]]]";

    private final Notes notes = new Notes();
    @TempDir
    Path folder;

    private ElevationGrid read(String text) throws IOException {
        return new AsciiGridImporter().read(Files.writeString(folder.resolve("a.asc"), text), notes);
    }

    static Stream<String> spellings() {
        return Stream.of(GRID, GRID.toUpperCase(Locale.ROOT).replace("\n", "\r\n"), "\uFEFF" + GRID.replace(' ', '\t'),
                GRID.replace("1.5", "1,5"), GRID.replace("-1\n4 ", "-1 4\n"),
                        GRID.replace("cellsize 10", "dx 10\ndy 10"),
                GRID.replace("corner 100", "center 105").replace("corner 200", "center 205"), GRID.replace("-1", "nan"),
                GRID.replace("NODATA_value -1\n", "").replace("-1", "-9999"), GRID + "\u001A");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameGrid(String text) throws IOException {
        ElevationGrid grid = read(text);
        assertArrayEquals(new float[] {1.5f, 2, Float.NaN, 4, 5, 6}, grid.heights());
        assertEquals(List.of(100.0, 220.0, 10.0, 10.0), List.of(grid.west(), grid.north(), grid.cellWidth(),
                grid.cellHeight()));
        assertNull(grid.crs());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            5 6         | 5          | :9:1: error: the file ends after 5 of the 3 x 2 values
            5 6         | 5 6 7      | :8:7: error: the file goes on past
            4 5         | 4 five     | :8:3: error: 'five' is no number
            4 5         | 4 1,234    | :8:3: error: '1,234' has a ','
            cellsize 10 | ``         | :7:1: error: the header ends here without 'cellsize'
            cellsize 10 | cellsize 0 | : error: its cells have no positive size
            nrows 2     | nrows 1e9  | :1:1: error: it has 3 x 1000000000 cells
            """)
    void aFaultIsLocated(String good, String bad, String expected) {
        String message = assertThrows(InputException.class, () -> read(GRID.replace(good, bad))).getMessage();
        assertTrue(message.contains("a.asc" + expected), message);
    }

    @Test
    void guessesAreNeverSilent() throws IOException {
        ElevationGrid grid = read(GRID.replace("200", "35").replace("size 10", "size 0.001").replace("6\n",
                "-32768\n"));
        assertEquals("EPSG:4326", grid.crs().name());
        assertEquals(Float.NaN, grid.heights()[5]);
        assertEquals(List.of("dem-assumed-degrees", "dem-undeclared-nodata"), notes.warnings());
    }

    static Stream<List<String>> systems() {
        String utm = "PROJCS['any'," + WGS84 + ",PROJECTION['Transverse_Mercator'],PARAMETER['False_Easting',500000.0],"
                + "PARAMETER['Central_Meridian',141.0],PARAMETER['Scale_Factor',0.9996],UNIT['Meter',1.0]]";
        return Stream.of(List.of(WGS84, "EPSG:4326"), List.of(WGS84.replace("WGS_1984", "North_American_1983"),
                "EPSG:4269"),
                List.of(utm, "EPSG:32654"), List.of(utm.replace("141.0", "140.0"), "custom"),
                        List.of("epsg:27700", "EPSG:27700"),
                List.of("PROJCRS['any',BASEGEOGCRS['x',ID['EPSG',6668]],ID['EPSG',6677]]", "EPSG:6677"));
    }

    @ParameterizedTest
    @MethodSource("systems")
    void aPrjIsIdentified(List<String> textAndName) throws IOException {
        Files.writeString(folder.resolve("a.prj"), textAndName.get(0).replace('\'', '"'));
        assertEquals(textAndName.get(1), read(GRID).crs().name());
    }
}
