package org.machinami.map.internal.sheet;

import java.awt.image.BufferedImage;
import java.util.List;

import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.model.city.City;

/** Writes {@code growth.gif}: the map year by year, in a loop. */
public final class GifExporter implements Exporter {
    /** Beyond this many years, frames skip some. */
    private static final int MAX_STEPS = 60;
    /** Hundredths of a second. */
    private static final int FRAME_TIME = 15;
    private static final int LAST_FRAME_TIME = 300;

    @Override
    public void export(City city, ExportFolder folder) {
        int last = city.getLastYear();
        int stride = Math.max(1, (last + MAX_STEPS - 1) / MAX_STEPS);
        Sheet sheet = new Sheet(city, 1);
        BufferedImage end = sheet.draw(last);
        GifColours colours = new GifColours(List.of(sheet.draw(0), sheet.draw(last / 2), end));
        folder.write("growth.gif", out -> {
            try (Gif gif = new Gif(out, colours)) {
                for (int year = 0; year < last; year += stride) {
                    gif.add(sheet.draw(year), FRAME_TIME);
                }
                gif.add(end, LAST_FRAME_TIME);
            }
        });
    }
}
