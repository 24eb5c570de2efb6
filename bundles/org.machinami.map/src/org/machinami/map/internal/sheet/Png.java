package org.machinami.map.internal.sheet;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes PNG. On shaded relief, ImageIO takes twice as long for a file that is no smaller. */
final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte TRUE_COLOUR = 2;
    private static final byte FILTER_UP = 2;
    /** 300 dots to the inch, at which a sheet fits the text width of a page. */
    private static final int DOTS_PER_METRE = 11_811;

    private Png() {
    }

    /** @param image of {@link BufferedImage#TYPE_INT_RGB} */
    static void write(BufferedImage image, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        out.writeLong(SIGNATURE);
        chunk(out, "IHDR", ByteBuffer.allocate(13).putInt(image.getWidth()).putInt(image.getHeight())
                .put((byte) Byte.SIZE).put(TRUE_COLOUR).array());
        chunk(out, "pHYs", ByteBuffer.allocate(9).putInt(DOTS_PER_METRE).putInt(DOTS_PER_METRE).put((byte) 1).array());
        chunk(out, "IDAT", compress(image));
        chunk(out, "IEND", new byte[0]);
    }

    private static byte[] compress(BufferedImage image) throws IOException {
        int[] dots = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        byte[] row = new byte[1 + 3 * image.getWidth()];
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
            for (int start = 0; start < dots.length; start += image.getWidth()) {
                filter(dots, start, image.getWidth(), row);
                out.write(row);
            }
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    private static void filter(int[] dots, int start, int width, byte[] row) {
        row[0] = FILTER_UP;
        for (int x = 0; x < width; x++) {
            int dot = dots[start + x];
            int above = start == 0 ? 0 : dots[start + x - width];
            row[3 * x + 1] = (byte) ((dot >> 16) - (above >> 16));
            row[3 * x + 2] = (byte) ((dot >> 8) - (above >> 8));
            row[3 * x + 3] = (byte) (dot - above);
        }
    }

    private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 check = new CRC32();
        check.update(name);
        check.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) check.getValue());
    }
}
