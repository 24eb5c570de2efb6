package org.machinami.io.dem.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.core.InputException;
import org.machinami.core.io.ElevationGrid;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.geometry.plane.Wgs84;

/** Places and heights as they are stated in and beside a grid. The places are those that PROJ 9.1 gives. */
class CoordinateSystemsTest {
    private final Notes notes = new Notes();
    @TempDir
    Path folder;

    private ElevationGrid read(double x, double y, String prj) throws IOException {
        Files.writeString(folder.resolve("a.prj"), prj.replace('\'', '"').replace("~", "\r\n"));
        return new AsciiGridImporter().read(Files.writeString(folder.resolve("a.asc"),
                "ncols 1 nrows 1 xllcenter " + x + " yllcenter " + y + " cellsize 1 1000"), notes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            EPSG:5880  | 6744870 | 8622659 | -37.968937 | -11.995561
            EPSG:5641  | 5338879 | 9739144 | -39.953955 | -2.359854
            EPSG:29873 | 397553 | 351077 | 113.264394 | 3.173117
            EPSG:3375  | 645824 | 427182 | 103.807941 | 3.863356
            EPSG:32661 | 3117584 | 714788 | 41.009299 | 74.746573
            EPSG:3031  | 605701 | 1393165 | 23.497773 | -76.084410
            EPSG:5513  | 1154231 | 605913 | 16.492519 | 49.245869
            EPSG:5514  | -579769 | -1055971 | 16.706279 | 50.149537
            EPSG:2056  | 2728207 | 1186882 | 9.118827 | 46.820739
            EPSG:2048  | 20623 | 3493945 | 18.782765 | -31.567762
            EPSG:27572 | 506829 | 2387467 | 1.076623 | 48.479285
            EPSG:8441  | 495860 | 886846 | 47.343198 | -18.114168
            EPSG:6247  | 96302 | 115456 | -74.110847 | 4.735943
            EPSG:9377  | 4793469 | 1956312 | -74.860111 | 3.602693
            EPSG:26704 | 450794 | 6675847 | -159.890339 | 60.217538
            EPSG:25832 | 407519 | 5832004 | 7.633571 | 52.630136
            EPSG:27200 | 2631190 | 6285129 | 174.390769 | -38.629743
            EPSG:31370 | 159086 | 161244 | 4.497533 | 50.761627
            +proj=tmerc +lon_0=9 +x_0=3500000 +datum=potsdam | 3507845 | 5605753 | 9.109725 | 50.587408
            Projection UTM~Zone -55~Datum WGS84 | 528147 | 7036633 | 147.283175 | -26.791440
            """)
    void aSystemPutsAPointWhereProjDoes(String prj, double x, double y, double lon, double lat) throws IOException {
        Projection projection = new Projection(read(x, y, prj).crs().definition(), 0, 0);
        assertEquals(0, Wgs84.distance(new Point(lon, lat), projection.toLonLat(x, y)), 10);
        Point back = projection.fromLonLat(projection.toLonLat(x, y).x(), projection.toLonLat(x, y).y());
        assertEquals(0, back.distance(new Point(x, y)), 0.05);
    }

    @Test
    void aSystemThatWasRightKeepsItsDefinition() throws IOException {
        assertEquals("+proj=tmerc +lat_0=36 +lon_0=138.5 +k=0.9999 +x_0=0 +y_0=0 +ellps=GRS80 +units=m +no_defs",
                read(40_000, -140_000, "EPSG:6676").crs().definition());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            EPSG:32610+6360                                                          | 304.8006
            EPSG:32610+5715                                                          | -1000
            +proj=utm +zone=10 +datum=WGS84 +vunits=ft                               | 304.8
            Projection UTM~Zone 10~Datum NAD83~Zunits FEET~Units METERS              | 304.8006
            COMPD_CS['c',PROJCS['p',AUTHORITY['EPSG','32610']],VERT_CS['v',UNIT['cm',0.01]]]       | 10
            PROJCS['p',AUTHORITY['EPSG','32610']],VERTCS['v',PARAMETER['Direction',-1],UNIT['f',0.3048]] | -304.8
            COMPOUNDCRS['c',PROJCRS['p',ID['EPSG',32610]],VERTCRS['v',AXIS['H',up,LENGTHUNIT['f',0.3048]]]] | 304.8
            """)
    void heightsAreInTheUnitOfTheVerticalSystem(String prj, double metres) throws IOException {
        assertEquals(metres, read(500_000, 5_000_000, prj).heights()[0], 1e-3);
        assertEquals(List.of(), notes.warnings());
    }

    @Test
    void anAuxiliaryFileGivesScaleOffsetAndUnit() throws IOException {
        Files.writeString(folder.resolve("a.asc.aux.xml"),
                "<PAMDataset><PAMRasterBand band=\"1\"><UnitType>ft</UnitType>"
                + "<Offset>50</Offset><Scale>0.1</Scale></PAMRasterBand></PAMDataset>");
        assertEquals(150 * 0.3048, read(500_000, 5_000_000, "EPSG:32610").heights()[0], 1e-3);
    }

    @Test
    void whatIsNotKnownIsSaid() throws IOException {
        read(1_200_000, 200_000, "EPSG:2285");
        read(500_000, 5_000_000, "+proj=utm +zone=32 +ellps=bessel");
        assertEquals(List.of("dem-height-unit", "dem-datum"), notes.warnings());
        String message = assertThrows(InputException.class, () -> read(0, 0, "EPSG:8857")).getMessage();
        assertTrue(message.contains("a.prj: error: its coordinate system EPSG:8857") && message.contains("gdalwarp"),
                message);
    }
}
