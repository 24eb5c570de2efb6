package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.Pattern;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Progress;
import org.machinami.core.io.BuildingOutlines;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ReadOptions;
import org.machinami.core.io.RoadLines;
import org.machinami.core.io.TriangleModel;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.model.ModelFormat;
import org.machinami.model.city.City;
import org.machinami.pipeline.Inputs;
import org.machinami.pipeline.ModelImporter;
import org.machinami.pipeline.OutputFolder;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;
import org.machinami.registry.Extensions;

/** Whatever becomes of a file, its parser gives a result or a message, and never a stack trace. */
class MutationTest {
    private static final int MUTANTS = Integer.getInteger("machinami.mutants", 250);
    private static final Pattern UNCLEAR = Pattern.compile("Exception|Error\\b|\\(null\\)");
    private static final List<String> PRJS = List.of(
            "PROJCS['p',GEOGCS['g',DATUM['d',SPHEROID['s',6378137,298.25],TOWGS84[1,2,3]],PRIMEM['m',0]],"
                    + "PROJECTION['Transverse_Mercator'],PARAMETER['central_meridian',9],UNIT['m',1]],"
                    + "VERTCS['v',UNIT['f',0.3]]",
            "PROJCRS['p',BASEGEOGCRS['Tokyo',DATUM['Tokyo',ELLIPSOID['e',6377397.155,299.15]]],CONVERSION['c',METHOD["
                    + "'Hotine Oblique Mercator (variant B)'],PARAMETER['Latitude of projection centre',36],"
                    + "PARAMETER['Longitude of origin',139],PARAMETER['Azimuth',30,ANGLEUNIT['d',0.01745329]]]]",
            "+proj=lcc +lat_1=45 +lat_0=44 +k_0=0.99 +ellps=intl +towgs84=1,2,3 +units=ft +vunits=m",
            "+proj=poly +lon_0=-54 +a=6378137 +rf=298",
            "Projection UTM\nZone 10\nDatum NAD83\nZunits FEET\nUnits METERS", "EPSG:2056+5728");
    private static final String GLTF = "{'asset':{'version':'2.0'},'scenes':[{'nodes':[0]}],'nodes':[{'children':[1]},"
            + "{'mesh':0,'scale':[1,2,1]}],'meshes':[{'primitives':[{'attributes':{'POSITION':0},'material':0}]}],"
            + "'materials':[{'pbrMetallicRoughness':{'baseColorFactor':[1,0,0,1]}}],'accessors':[{'bufferView':0,"
            + "'componentType':5126,'count':3,'type':'VEC3'}],'bufferViews':[{'buffer':0,'byteLength':36}],"
            + "'buffers':[{'byteLength':36%s}]}";
    private static final List<String> SPLINTERS = List.of("-", "1e999", "99999999999", "99999999", "NaN", "\n", "\"",
            "<", "{", "]", ",", "0", " ", "\0");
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
        List<String> refusals = new ArrayList<>();
        for (int i = 0; i < MUTANTS; i++) {
            try {
                parser.accept(Files.write(file, mutant(sound, random)));
            } catch (InputException e) {
                refusals.add(name + " " + i + ": " + e.getMessage());
            }
        }
        assertFalse(refusals.isEmpty(), name);
        assertEquals(List.of(), refusals.stream().filter(UNCLEAR.asPredicate()).limit(10).toList());
        Files.write(file, sound);
    }

    private void mutate(String name, byte[] sound, Class<?> type, String options) throws IOException {
        mutate(name, sound, file -> new Inputs().read(file, type, ReadOptions.parse(options, Location.of("test"))));
    }

    private static byte[] json(String text) {
        return utf8(text.replace('\'', '"'));
    }

    /** Rules that use a file, so that what is read of it must also be fit for use. */
    private Consumer<Path> running(String rules) throws IOException {
        Plan plan = Program.load(Files.writeString(folder.resolve("user.city"), rules)).plan(Adjustments.NONE);
        return file -> Run.generate(plan, 1, 1, Progress.NONE);
    }

    private void mutateInUse(String name, byte[] sound, String rules) throws IOException {
        Files.write(folder.resolve(name), sound);
        mutate(name, sound, running(rules));
    }

    @Test
    void georeferences() throws IOException {
        Files.writeString(folder.resolve("b.asc"),
                "ncols 2 nrows 2 xllcorner 400000 yllcorner 900000 cellsize 500 1 2 3 4");
        String onGrid = "city C { terrain \"b.asc\" }";
        for (String prj : PRJS) {
            mutateInUse("b.prj", json(prj), onGrid);
        }
        mutateInUse("b.asc.aux.xml", utf8("<PAMDataset><SRS>EPSG:32654</SRS><PAMRasterBand><NoDataValue>9</NoDataValue>"
                + "<Scale>0.5</Scale><Offset>3</Offset><UnitType>ft</UnitType></PAMRasterBand></PAMDataset>"), onGrid);
        for (String name : List.of("grs80.tif", "esri3857.tif", "zscale.tif", "lon360.tif")) {
            mutateInUse(name, Files.readAllBytes(Cases.FOLDER.resolve("elevation/" + name)),
                    "city C { terrain file(\"" + name + "\", size = 400 m) }");
        }
        Files.write(folder.resolve("c.png"), Samples.heightmap());
        mutateInUse("c.pgw", utf8("150\n0\n0\n-150\n75\n225\n"),
                "city C { terrain file(\"c.png\", read = \"range=0,9\") }");
    }

    @Test
    void layersAndZones() throws IOException {
        mutateInUse("a.png", Samples.heightmap(), "layer a = \"a.png\" city C { terrain flat(200 m) }");
        mutateInUse("a.tif", Files.readAllBytes(Cases.FOLDER.resolve("elevation/plain.tif")),
                "layer a = \"a.tif\" city C { terrain flat(200 m) }");
        mutateInUse("a.geojson", json("{'type':'MultiPolygon','coordinates':[[[[0,0],[0.001,0],[0,0.001],[0,0]]]]}"),
                "city C { terrain flat(500 m) noBuild \"a.geojson\" }");
    }

    @Test
    void shapes() throws IOException {
        byte[] colours = utf8("newmtl red\nKd 1 0 0\n");
        Files.write(folder.resolve("a.mtl"), colours);
        String vertices = "v 0 0 0\nv 1 0 0\nv 0 1 1\nv 1 1 0\nvn 0 0 1\n";
        mutate("a.obj", utf8("mtllib a.mtl\n" + vertices + "usemtl red\nf 1//1 2//1 3//1 -1//1\n"),
                TriangleModel.class, "");
        mutate("a.mtl", colours, file -> new Inputs().read(folder.resolve("a.obj"), TriangleModel.class));

        ByteBuffer corners = ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN);
        corners.asFloatBuffer().put(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 1});
        Files.write(folder.resolve("a.bin"), corners.array());
        mutate("a.gltf", json(String.format(Locale.ROOT, GLTF, ",'uri':'a.bin'")), TriangleModel.class, "");
        String text = String.format(Locale.ROOT, GLTF, "");
        byte[] header = json(text + " ".repeat(-text.length() & 3));
        ByteBuffer glb = ByteBuffer.allocate(28 + header.length + corners.capacity()).order(ByteOrder.LITTLE_ENDIAN);
        glb.put(utf8("glTF")).putInt(2).putInt(glb.capacity()).putInt(header.length).put(utf8("JSON")).put(header)
                .putInt(corners.capacity()).put(utf8("BIN\0")).put(corners.array());
        mutate("a.glb", glb.array(), TriangleModel.class, "");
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
    }

    @Test
    void maps() throws IOException {
        String town = "import std.growth import std.buildings city C { terrain flat(600 m) centre 0, 0 "
                + "roads growth(Growth, LandUse, 0, from = \"%1$s\") buildings Japanese(from = \"%1$s\") }";
        mutateInUse("a.osm", utf8(Samples.OSM), String.format(Locale.ROOT, town, "a.osm"));
        mutateInUse("b.geojson", json("{'features':[{'properties':{'fclass':'primary','layer':'1'},'geometry':{'type':"
                + "'LineString','coordinates':[[0,0],[0.001,0]]}},{'properties':{'building':'[yes]','height':'9 ft'},"
                + "'geometry':{'type':'Polygon','coordinates':[[[0,2e-4],[2e-4,2e-4],[0,4e-4],[0,2e-4]]]}}]}"),
                String.format(Locale.ROOT, town, "b.geojson"));
        mutate("a.json", json(
                "{'elements':[{'type':'node','id':1,'lat':1,'lon':2},{'type':'way','nodes':[1,2],'geometry':"
                + "[null,{'lat':1,'lon':3}],'tags':{'highway':'road'}}],'remark':'late'}"), RoadLines.class, "");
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
        mutate("a.csv", utf8("Types\nnote,floors,type,colours\nold,1..2,hut,\"white, #102030\"\nTotal,2\n"),
                file -> Program.load(user).plan(Adjustments.NONE));
        ByteArrayOutputStream model = new ByteArrayOutputStream();
        ModelFormat.write(Samples.run(Files.write(folder.resolve("a.city"), rules)), model);
        mutate("a.citymodel", model.toByteArray(), ModelImporter::load);
    }
}
