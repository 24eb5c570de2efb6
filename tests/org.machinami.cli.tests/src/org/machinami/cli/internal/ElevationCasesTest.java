package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.core.Georeferencing;
import org.machinami.geometry.Point;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.Centre;
import org.machinami.model.city.City;
import org.machinami.model.city.Structure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;

/** Terrains that release 0.1 misplaced, mis-scaled or flooded. */
class ElevationCasesTest {
    private static final Path FOLDER = Cases.FOLDER.resolve("elevation");
    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource({"pl.asc, 17.03, 51.10", "gk3.asc, 9.18, 48.78", "grs80.tif, 138.4, 35.8", "br.tif, -46.63, -23.55",
        "kr.tif, 126.98, 37.57", "unitkey.tif, -122.3, 47.6", "esri3857.tif, 138, 35.8", "lon360.tif, -122, 47",
        "fr.tif, 2.32554, 48.84264", "ch.asc, 7.44, 46.95"})
    void aTerrainLiesWhereItsFileSays(String file, double lon, double lat) {
        Cases cases = new Cases(out);
        cases.run(FOLDER.resolve("t.city"), "--terrain", FOLDER.resolve(file), "--set", "terrain.cell=10");
        Point middle = Georeferencing.of(cases.city()).fromLonLat(lon, lat);
        assertEquals(0, middle.distance(new Point(0, 0)), 15);
    }

    private static JsonNode info(Object... arguments) throws IOException {
        return new ObjectMapper().readTree(
                Outcome.of(Stream.concat(Stream.of("info", "--json"), Stream.of(arguments)).toArray()).out());
    }

    @ParameterizedTest
    @CsvSource({"zscale.tif, '', 150, 151.9", "feet.asc, '', 304.8, 304.8", "feet.asc, scale=0.3048, 304.8, 304.8",
        "feet.asc, crs=EPSG:2285, 304.8, 304.8", "plain.tif, scale=2 offset=-10, 190, 228"})
    void heightsAreMetres(String file, String options, double lowest, double highest) throws IOException {
        JsonNode info = info(FOLDER.resolve(file), "--read", options);
        assertEquals(lowest, info.path("min").asDouble(), 0.01);
        assertEquals(highest, info.path("max").asDouble(), 0.01);
    }

    @ParameterizedTest
    @CsvSource({"100, 1", "-980, 0"})
    void ninesFarBelowAllGroundAreNodata(int ground, int nodata) throws IOException {
        Path grid = Files.writeString(out.resolve("a.asc"),
                "ncols 2 nrows 1 xllcorner 0 yllcorner 0 cellsize 5 -999 " + ground);
        assertEquals(nodata, info(grid).path("nodata").asInt());
    }

    @Test
    void theOptionWinsOverASystemThatCannotBeRead() throws IOException {
        Path grid = Files.copy(FOLDER.resolve("ch.asc"), out.resolve("a.asc"));
        Files.writeString(out.resolve("a.prj"), "PROJCS[\"p\",PROJECTION[\"Unheard_Of\"]]");
        assertEquals(1, Outcome.of("info", grid).code());
        assertEquals("EPSG:2056", info(grid, "--read", "crs=EPSG:2056").path("crs").asText());
        assertEquals("EPSG:2154", info(FOLDER.resolve("fr.tif"), "--read", "crs=EPSG:2154").path("crs").asText());
        assertEquals("EPSG:3857", info(FOLDER.resolve("esri3857.tif")).path("crs").asText());
    }

    @Test
    void tilesMeetAcrossTheAntimeridian() throws IOException {
        Path tiles = Files.createDirectory(out.resolve("tiles"));
        Files.write(tiles.resolve("S17E179.hgt"), Samples.srtm(61));
        Files.write(tiles.resolve("S17W180.hgt"), Samples.srtm(61));
        assertEquals(121, info(tiles).path("columns").asInt());
        Cases cases = new Cases(out);
        cases.run(FOLDER.resolve("t.city"), "--terrain", tiles, "--centre", "-179.999,-16.2", "--set",
                "terrain.size=4000");
        assertEquals(80, cases.city().getTerrain().getColumns());
    }

    @Test
    void holesUnderHousesMakeNoLake() throws IOException {
        Cases cases = new Cases(out);
        Path folder = FOLDER.resolve("lidar-building-holes");
        cases.run(Cases.MAPPED, "--terrain", folder.resolve("dem.tif"), "--roads", folder.resolve("roads.geojson"));
        assertEquals(0, cases.metres(link -> link.getStructure() == Structure.BRIDGE));
        City city = cases.city();
        assertEquals(141, History.standing(city.getBuildings(), city.getLastYear()).size(), 15);
        assertEquals(List.of("terrain-holes"), cases.warnings());
    }

    @Test
    void aSiteOnTheSeaFloorGetsAWarningAndNoneIsChosenBelowTheSeaLevel() throws IOException {
        Cases cases = new Cases(out);
        Path dem = FOLDER.resolve("sea-floor/dem.tif");
        assertTrue(cases.run(FOLDER.resolve("t.city"), "--terrain", dem).err()
                .contains("the centre lies 3.5 m below 0 m; if that is the sea floor, set the terrain's seaLevel"));
        cases.run(FOLDER.resolve("t.city"), "--terrain", dem, "--set", "terrain.seaLevel=0");
        Centre centre = cases.city().getCentres().get(0);
        assertTrue(new Ground(cases.city().getTerrain()).heightAt(centre.getX(), centre.getY()) > 0);
        assertEquals(List.of(), cases.warnings());
    }
}
