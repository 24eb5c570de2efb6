package org.machinami.ui.gl.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.machinami.ui.gl.internal.render.Images;
import org.machinami.ui.shared.Legend;

/** The picture as a PNG file, with the legend under it. */
final class Screenshot {
    private Screenshot() {
    }

    /** @throws SWTException if it cannot be written */
    static void save(Images.Pixels pixels, Legend legend, Path file) {
        ImageData strip = strip(legend, pixels.width());
        int below = legend.entries().isEmpty() ? 0 : strip.height;
        ImageData data = new ImageData(pixels.width(), pixels.height() + below, 24,
                new PaletteData(0xFF0000, 0xFF00, 0xFF));
        for (int y = 0; y < data.height; y++) {
            for (int x = 0; x < data.width; x++) {
                data.setPixel(x, y, y < pixels.height() ? pixels.argb()[(pixels.height() - 1 - y) * data.width
                        + x] & 0xFFFFFF : data.palette.getPixel(
                        strip.palette.getRGB(strip.getPixel(Math.min(x, strip.width - 1), y - pixels.height()))));
            }
        }
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {data};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        try {
            Files.write(file, bytes.toByteArray());
        } catch (IOException e) {
            throw new SWTException("cannot write " + file + "; choose a folder that exists and that you may write to");
        }
    }

    private static ImageData strip(Legend legend, int pixels) {
        int width = Math.max(1, legend.getParent().getClientArea().width);
        int height = Math.max(1, legend.computeSize(width, SWT.DEFAULT, true).y);
        Image image = new Image(legend.getDisplay(), width, height);
        GC gc = new GC(image);
        gc.setFont(legend.getFont());
        legend.paint(gc, 0, width);
        gc.dispose();
        ImageData data = image.getImageData(Math.round(100f * pixels / width));
        image.dispose();
        return data;
    }
}
