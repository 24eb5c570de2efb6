package org.machinami.io.osm.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

import javax.xml.xpath.XPathFactory;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.model.ModelFormat;
import org.xml.sax.InputSource;

class OsmExporterTest {
    /** A block of 100 m on level ground at 9 E, 48 N, with one house of 10 by 8 by 6 m. */
    private static Map<String, byte[]> files(Exporter exporter) throws IOException {
        Path model = Path.of(System.getProperty("machinami.root"),
                "tests/org.machinami.cli.tests/formats/square-2.citymodel");
        Map<String, ExportFolder.Content> contents = new TreeMap<>();
        exporter.export(ModelFormat.read(new StringReader(Files.readString(model))), contents::put);
        Map<String, byte[]> files = new TreeMap<>();
        for (Map.Entry<String, ExportFolder.Content> content : contents.entrySet()) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            content.getValue().writeTo(out);
            files.put(content.getKey(), out.toByteArray());
        }
        return files;
    }

    private static String find(String path) throws Exception {
        InputSource map = new InputSource(new ByteArrayInputStream(files(new OsmExporter()).get("city.osm")));
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, map);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /osm/@upload                                        | never
            count(//node)                                       | 8
            count(//way[tag/@v = 'primary']/nd)                 | 2
            count(//way[tag/@v = 'residential']/nd)             | 4
            count(//way[tag/@k = 'building']/nd)                | 5
            number(//way/tag[@k = 'height']/@v)                 | 6
            count(//nd[not(@ref = //node/@id)])                 | 0
            """)
    void theSquareHasItsWaysAndTheyShareTheirNodes(String path, String expected) throws Exception {
        assertEquals(expected, find(path));
    }
}
