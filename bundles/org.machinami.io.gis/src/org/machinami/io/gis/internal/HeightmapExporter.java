package org.machinami.io.gis.internal;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.model.city.City;

/** Writes {@code terrain.png} in 16-bit grey, with its range in a text chunk and its place in files beside it. */
public final class HeightmapExporter implements Exporter {
    private static final int WHITE = 0xFFFF;

    @Override
    public void export(City city, ExportFolder folder) {
        GradedRaster raster = GradedRaster.of(city);
        float[] heights = raster.heights();
        DoubleSummaryStatistics all = IntStream.range(0, heights.length).mapToDouble(cell -> heights[cell])
                .summaryStatistics();
        double low = Math.floor(all.getMin());
        double high = Math.floor(all.getMax()) + 1;
        BufferedImage image = new BufferedImage(raster.columns(), raster.rows(), BufferedImage.TYPE_USHORT_GRAY);
        image.getRaster().setSamples(0, 0, raster.columns(), raster.rows(), 0, IntStream.range(0, heights.length)
                .map(cell -> (int) Math.round((heights[cell] - low) / (high - low) * WHITE)).toArray());
        folder.write("terrain.png", out -> {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            IIOMetadataNode entry = new IIOMetadataNode("tEXtEntry");
            entry.setAttribute("keyword", "Heights");
            entry.setAttribute("value", String.format(Locale.ROOT, "%.3f,%.3f", low, high));
            IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
            root.appendChild(new IIOMetadataNode("tEXt")).appendChild(entry);
            metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                writer.setOutput(stream);
                writer.write(new IIOImage(image, null, metadata));
            } finally {
                writer.dispose();
            }
        });
        double cell = raster.cell();
        folder.write("terrain.pgw",
                out -> out
                        .write(String
                                .format(Locale.ROOT, "%.3f\n0\n0\n%.3f\n%.3f\n%.3f\n", cell, -cell,
                                        raster.west() + cell / 2, raster.north() - cell / 2)
                                .getBytes(StandardCharsets.UTF_8)));
        folder.write("terrain.prj", out -> out.write(raster.utm().wellKnownText().getBytes(StandardCharsets.UTF_8)));
    }
}
