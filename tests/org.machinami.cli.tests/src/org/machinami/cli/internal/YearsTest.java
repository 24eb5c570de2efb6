package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A growing city through the commands. */
class YearsTest {
    @Test
    void anExportedYearHasTheBytesOfAShorterRun(@TempDir Path out) throws IOException {
        Outcome.output("run", Outcome.GROWTH, "--format", "model", "--out", out);
        Outcome.output("export", out.resolve("city.citymodel"), "--year", 40, "--out", out.resolve("cut"));
        Outcome.output("run", Outcome.GROWTH, "--set", "years=40", "--out", out.resolve("short"));
        for (String file : List.of("city.citymodel", "roads.geojson", "blocks.geojson", "map.png", "city.glb")) {
            assertEquals(-1, Files.mismatch(out.resolve("cut/" + file), out.resolve("short/" + file)), file);
        }
    }

    @Test
    void theFirstYearHasOneBlockWithAllItsFields(@TempDir Path out) throws IOException {
        assertTrue(Outcome.output("run", Outcome.GROWTH, "--set", "years=0", "--format", "geojson", "--out", out)
                .contains(", 1 block\n"));
        String block = Files.readAllLines(out.resolve("blocks.geojson")).get(1).replaceAll("-?\\d+\\.\\d+", "#");
        assertEquals("{'type':'Feature','properties':{'id':'b0','year':0,'rule':'axiom','living':#,'commerce':#,"
                + "'industry':#,'development':#,'parent':null,'neighbours':[]},'geometry':{'type':'Polygon',"
                + "'coordinates':[[[#,#],[#,#],[#,#],[#,#],[#,#]]]}}", block.replace('"', '\''));
    }

    @Test
    void theAnimationHasAFrameForEachYearAndEndsOnTheLastMap(@TempDir Path out) throws IOException {
        Outcome.output("run", Outcome.GROWTH, "--set", "years=6", "--set", "tempo=8", "--format", "gif,png", "--out",
                out);
        BufferedImage map = ImageIO.read(out.resolve("map.png").toFile());
        BufferedImage shown = new BufferedImage(map.getWidth() / 2, map.getHeight() / 2, BufferedImage.TYPE_INT_RGB);
        List<Integer> differences = new ArrayList<>();
        try (ImageInputStream in = ImageIO.createImageInputStream(out.resolve("growth.gif").toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            for (int frame = 0; frame < reader.getNumImages(true); frame++) {
                shown.createGraphics().drawImage(reader.read(frame), 0, 0, null);
                differences.add(difference(shown, map));
            }
        }
        assertEquals(7, differences.size());
        assertTrue(differences.get(6) < differences.get(3) && differences.get(3) < differences.get(0),
                differences.toString());
    }

    /** How far a frame's greens are from those of a map of twice the size. */
    private static int difference(BufferedImage frame, BufferedImage map) {
        int count = 0;
        for (int y = 0; y < frame.getHeight(); y++) {
            for (int x = 0; x < frame.getWidth(); x++) {
                count += Math.abs((frame.getRGB(x, y) >> 8 & 0xFF) - (map.getRGB(2 * x, 2 * y) >> 8 & 0xFF)) / 25;
            }
        }
        return count;
    }
}
