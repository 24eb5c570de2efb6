package org.machinami.io.gis.internal;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.plugins.tiff.TIFFTagSet;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.model.city.City;

/** Writes {@code terrain.tif}: metres as 32-bit floats, with water as nodata. */
public final class GeoTiffExporter implements Exporter {
    private static final int NODATA = -9999;
    private static final int GDAL_NODATA = 42113;

    @Override
    public void export(City city, ExportFolder folder) {
        GradedRaster raster = GradedRaster.of(city);
        raster.missing().stream().forEach(cell -> raster.heights()[cell] = NODATA);
        ColorModel grey = new ComponentColorModel(ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false,
                Transparency.OPAQUE, DataBuffer.TYPE_FLOAT);
        WritableRaster samples = grey.createCompatibleWritableRaster(raster.columns(), raster.rows());
        samples.setSamples(0, 0, raster.columns(), raster.rows(), 0, raster.heights());
        GeoTIFFTagSet tags = GeoTIFFTagSet.getInstance();
        TIFFDirectory fields = new TIFFDirectory(new TIFFTagSet[] {BaselineTIFFTagSet.getInstance(), tags}, null);
        fields.addTIFFField(new TIFFField(tags.getTag(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE), TIFFTag.TIFF_DOUBLE, 3,
                new double[] {raster.cell(), raster.cell(), 0}));
        fields.addTIFFField(new TIFFField(tags.getTag(GeoTIFFTagSet.TAG_MODEL_TIE_POINT), TIFFTag.TIFF_DOUBLE, 6,
                new double[] {0, 0, 0, raster.west(), raster.north(), 0}));
        // Version 1.1.0 and three keys: it is projected, cells are areas, and the system.
        fields.addTIFFField(new TIFFField(tags.getTag(GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY), TIFFTag.TIFF_SHORT, 16,
                new char[] {1, 1, 0, 3, 1024, 0, 1, 1, 1025, 0, 1, 1, 3072, 0, 1, (char) raster.utm().code()}));
        fields.addTIFFField(new TIFFField(new TIFFTag("GDAL_NODATA", GDAL_NODATA, 1 << TIFFTag.TIFF_ASCII),
                TIFFTag.TIFF_ASCII, 1, new String[] {String.valueOf(NODATA)}));
        folder.write("terrain.tif", out -> {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionType("ZLib");
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                writer.setOutput(stream);
                writer.write(null,
                        new IIOImage(new BufferedImage(grey, samples, false, null), null, fields.getAsMetadata()),
                        settings);
            } finally {
                writer.dispose();
            }
        });
    }
}
