package org.machinami.map.internal.sheet;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;

import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.model.city.City;

/** Writes {@code map.png}. */
public final class PngExporter implements Exporter {
    @Override
    public void export(City city, ExportFolder folder) {
        BufferedImage image = new Sheet(city).draw();
        folder.write("map.png", out -> write(image, out));
    }

    private static void write(BufferedImage image, OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }
}
