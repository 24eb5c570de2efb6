package org.machinami.io.dem.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.core.InputException;
import org.machinami.core.io.ElevationGrid;
import org.machinami.geometry.Projection;

/** Reads the files that samples/make.py describes. */
class GeoTiffTest {
    private static final Path SAMPLES = Path.of(System.getProperty("machinami.root"),
            "tests/org.machinami.io.dem.tests/samples");

    private static ElevationGrid read(Path file) throws IOException {
        return new GeoTiffImporter().read(file, new Notes());
    }

    @ParameterizedTest
    @CsvSource({"int16-plain, EPSG:32654", "int16-lzw-predictor2, EPSG:32654", "int32-packbits-bigendian, EPSG:32654",
        "uint16-scaled, EPSG:32654", "float32-tiles-predictor3, EPSG:32654", "float32-lzw-bigtiff, EPSG:32654",
        "float64-point, EPSG:32654", "south-up, EPSG:32654", "feet, EPSG:2285+6360", "own-projection, custom"})
    void everyEncodingGivesTheSameGrid(String name, String crs) throws IOException {
        ElevationGrid grid = read(SAMPLES.resolve(name + ".tif"));
        assertEquals(List.of(70, 50, 500_000.0, 4_000_000.0, 30.0, 20.0, crs), List.of(grid.columns(), grid.rows(),
                grid.west(), grid.north(), grid.cellWidth(), grid.cellHeight(), grid.crs().name()));
        for (int cell = 0; cell < 3500; cell++) {
            assertEquals(cell == 3 ? Double.NaN : cell * cell % 997 - 100, grid.heights()[cell], 1e-3);
        }
    }

    @Test
    void aProjectionSpeltOutInKeysIsUsable() throws IOException {
        Projection projection = new Projection(read(SAMPLES.resolve("own-projection.tif")).crs().definition(), 0, 0);
        assertEquals(140.25, projection.toLonLat(500_000, 4_000_000).x(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"rotated, gdalwarp", "zstd, ZSTD"})
    void whatCannotBeReadSaysWhy(String name, String word) {
        assertTrue(assertThrows(InputException.class, () -> read(SAMPLES.resolve(name + ".tif"))).getMessage()
                .contains(word));
    }

    @ParameterizedTest
    @ValueSource(strings = {"int16-lzw-predictor2", "float32-lzw-bigtiff", "int32-packbits-bigendian"})
    void aDamagedFileIsReadOrRefusedButNeverCrashes(String name, @TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(SAMPLES.resolve(name + ".tif"));
        Path file = Files.write(folder.resolve("a.tif"), Arrays.copyOf(whole, whole.length - 100));
        assertTrue(assertThrows(InputException.class, () -> read(file)).getMessage().contains("cut short"));
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 400; i++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(i % 2 == 0 ? 500 : whole.length)] = (byte) random.nextInt(256);
            try {
                ElevationGrid grid = read(Files.write(file, damaged));
                assertEquals(grid.columns() * grid.rows(), grid.heights().length);
            } catch (InputException e) {
                assertTrue(e.getMessage().startsWith(file + ": error: "));
            }
        }
    }
}
