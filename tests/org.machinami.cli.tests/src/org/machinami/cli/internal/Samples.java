package org.machinami.cli.internal;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;

import org.machinami.core.Progress;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.model.city.City;
import org.machinami.pipeline.Run;

/** Small files of the formats that are read. */
final class Samples {
    /** A square of streets with a diagonal, a tunnel under it all, a footpath and a house. */
    static final String OSM = """
            <?xml version="1.0"?><osm version="0.6">
            <node id="1" lat="-0.002" lon="-0.002"/><node id="2" lat="-0.002" lon="0.002"/>
            <node id="3" lat="0.002" lon="0.002"/><node id="4" lat="0.002" lon="-0.002"/>
            <node id="5" lat="0.0003" lon="0.001"/><node id="6" lat="0.0003" lon="0.0012"/>
            <node id="7" lat="0.0004" lon="0.0012"/><node id="8" lat="0.0004" lon="0.001"/>
            <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><nd ref="1"/>
              <tag k="highway" v="primary"/></way>
            <way id="2"><nd ref="1"/><nd ref="3"/><nd ref="99"/><tag k="highway" v="residential"/></way>
            <way id="3"><nd ref="2"/><nd ref="4"/><tag k="highway" v="tertiary"/><tag k="tunnel" v="yes"/></way>
            <way id="4"><nd ref="2"/><nd ref="5"/><tag k="highway" v="footway"/></way>
            <way id="5"><nd ref="5"/><nd ref="6"/><nd ref="7"/><nd ref="8"/><nd ref="5"/>
              <tag k="building" v="office"/><tag k="building:levels" v="7"/></way>
            </osm>
            """;

    private Samples() {
    }

    static City run(Path rules) {
        return Run.generate(Program.load(rules).plan(Adjustments.NONE), 1, 1, Progress.NONE).city();
    }

    private static byte[] png(BufferedImage image) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, "png", out);
        return out.toByteArray();
    }

    static byte[] heightmap() throws IOException {
        BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_USHORT_GRAY);
        image.getRaster().setSamples(0, 0, 2, 2, 0, new int[] {0, 2570, 12_850, 65_535});
        return png(image);
    }

    static byte[] tile(int colour) throws IOException {
        BufferedImage image = new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 256).forEach(i -> image.setRGB(i % 16, i / 16, colour));
        return png(image);
    }

    static byte[] gml(double west) {
        return String.format(Locale.ROOT, """
                <?xml version="1.0" encoding="Shift_JIS"?>
                <Dataset xmlns="http://fgd.gsi.go.jp/spec/2008/FGD_GMLSchema" xmlns:gml="urn:gml"><DEM>
                <gml:Envelope srsName="fguuid:jgd2011.bl"><gml:lowerCorner>35 %.3f</gml:lowerCorner>
                <gml:upperCorner>35.002 %.3f</gml:upperCorner></gml:Envelope><gml:high>2 1</gml:high>
                <gml:tupleList>
                地表面,12.5
                海水面,-9999.
                地表面,-0.5
                </gml:tupleList><gml:startPoint>1 0</gml:startPoint></DEM></Dataset>
                """, west, west + 0.003).getBytes(Charset.forName("Shift_JIS"));
    }

    static byte[] mesh() {
        return ("523807" + "25000199019901990" + "002002" + "0344000138523003445001390000\r\n523807002  123-9999\r\n")
                .getBytes(StandardCharsets.US_ASCII);
    }

    /** Each height is its column plus its row, with a void in the middle. */
    static byte[] srtm(int side) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * side * side);
        for (int i = 0; i < side * side; i++) {
            bytes.putShort(Math.abs(i % side - side / 2) + Math.abs(i / side - side / 2) < 4 ? Short.MIN_VALUE
                    : (short) (i % side + i / side));
        }
        return bytes.array();
    }

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (String name : new TreeSet<>(files.keySet())) {
                ZipEntry entry = new ZipEntry(name);
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(files.get(name));
            }
        }
        return out.toByteArray();
    }
}
