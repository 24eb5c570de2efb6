package org.machinami.map.internal.sheet;

import java.awt.image.BufferedImage;

import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.model.city.City;

/** Writes {@code map.png}. */
public final class PngExporter implements Exporter {
    private static final int PIXEL_RATIO = 2;

    @Override
    public void export(City city, ExportFolder folder) {
        BufferedImage image = new Sheet(city, PIXEL_RATIO).draw(city.getLastYear());
        folder.write("map.png", out -> Png.write(image, out));
    }
}
