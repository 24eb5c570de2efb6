package org.machinami.io.dem.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/**
 * The tags of the main image in a TIFF or BigTIFF file. Picture libraries scale or clamp samples for display, and do
 * not know sparse tiles, so the container is read here.
 */
final class TiffFile {
    /** Bytes of one value, by TIFF field type; 0 for types that no tag of interest has. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 0, 1, 1, 2, 4, 0, 4, 8, 4, 0, 0, 8, 8, 8};
    private static final int SUBFILE_TYPE = 254;
    /** The subfile flags of overviews and masks. */
    private static final int OVERVIEW = 1;
    private static final int MASK = 4;
    private static final int NOT_MAIN = OVERVIEW | MASK;
    private static final int MAX_IMAGES = 100;

    private final FileChannel channel;
    private final Map<Integer, Field> fields = new HashMap<>();
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private final boolean big;
    /** Where the image after the main one is described; 0 if there is none. */
    private final long following;

    /** A tag's values, which start at a position in the file. */
    private record Field(int type, long count, long position) {
    }

    TiffFile(FileChannel channel) throws IOException {
        this.channel = channel;
        order = bytes(0, 1).get() == 'M' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        big = bytes(2, 2).getShort() == 43;
        long next = offset(bytes(big ? 8 : 4, big ? 8 : 4));
        int images = 0;
        do {
            next = readDirectory(next);
        } while ((integer(SUBFILE_TYPE, 0) & NOT_MAIN) != 0 && next != 0 && ++images < MAX_IMAGES);
        following = next;
    }

    /** Whether a later image marks some cells as having no data. */
    boolean hasMask() throws IOException {
        TiffFile other = new TiffFile(channel);
        long next = following;
        for (int images = 0; next != 0 && images < MAX_IMAGES; images++) {
            try {
                next = other.readDirectory(next);
                if ((other.integer(SUBFILE_TYPE, 0) & MASK) != 0) {
                    return true;
                }
            } catch (EOFException e) {
                // The main image is whole without its overviews.
                return false;
            }
        }
        return false;
    }

    static boolean starts(byte[] head) {
        return head.length >= 4 && HexFormat.of().formatHex(head, 0, 4).matches("49492[ab]00|4d4d002[ab]");
    }

    private long readDirectory(long position) throws IOException {
        int word = big ? 8 : 4;
        int entrySize = 4 + 2 * word;
        long count = big ? bytes(position, 8).getLong() : Short.toUnsignedInt(bytes(position, 2).getShort());
        long start = position + (big ? 8 : 2);
        ByteBuffer entries = bytes(start, Math.min(count, 1 << 16) * entrySize + word);
        fields.clear();
        while (entries.remaining() >= entrySize) {
            int tag = Short.toUnsignedInt(entries.getShort());
            int type = Short.toUnsignedInt(entries.getShort());
            long values = offset(entries);
            long inline = start + entries.position();
            long pointer = offset(entries);
            if (type < SIZES.length && SIZES[type] > 0 && values > 0 && values < Integer.MAX_VALUE) {
                fields.put(tag, new Field(type, values, values * SIZES[type] <= word ? inline : pointer));
            }
        }
        return offset(entries);
    }

    private long offset(ByteBuffer buffer) {
        return big ? buffer.getLong() : Integer.toUnsignedLong(buffer.getInt());
    }

    ByteOrder order() {
        return order;
    }

    /** @throws EOFException if the file does not hold them all */
    ByteBuffer bytes(long position, long length) throws IOException {
        if (position < 0 || length < 0 || length >= Integer.MAX_VALUE - 8 || position > channel.size() - length) {
            throw new EOFException();
        }
        ByteBuffer buffer = ByteBuffer.allocate((int) length).order(order);
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, position + buffer.position()) < 0) {
                throw new EOFException();
            }
        }
        return buffer.flip();
    }

    /** Empty if the tag is absent. */
    double[] numbers(int tag) throws IOException {
        Field field = fields.get(tag);
        if (field == null) {
            return new double[0];
        }
        ByteBuffer buffer = bytes(field.position(), field.count() * SIZES[field.type()]);
        double[] numbers = new double[(int) field.count()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = switch (field.type()) {
                case 3, 8 -> Short.toUnsignedInt(buffer.getShort());
                case 4, 9, 13 -> Integer.toUnsignedLong(buffer.getInt());
                case 11 -> buffer.getFloat();
                case 12 -> buffer.getDouble();
                case 16, 17, 18 -> buffer.getLong();
                default -> Byte.toUnsignedInt(buffer.get());
            };
        }
        return numbers;
    }

    int integer(int tag, int otherwise) throws IOException {
        double[] numbers = numbers(tag);
        return numbers.length == 0 ? otherwise : (int) numbers[0];
    }

    /** Empty if the tag is absent. */
    String text(int tag) throws IOException {
        Field field = fields.get(tag);
        return field == null ? ""
                : StandardCharsets.UTF_8.decode(bytes(field.position(), field.count())).toString().replace("\0", "");
    }
}
