package org.machinami.io.dem.internal;

import java.io.EOFException;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The compressions of TIFF that can be read. Each fills its output or throws an {@link EOFException}. */
enum TiffCodec {
    NONE, LZW, DEFLATE, PACK_BITS;

    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int TABLE_SIZE = 4096;

    static Optional<TiffCodec> of(int code) {
        return switch (code) {
            case 1 -> Optional.of(NONE);
            case 5 -> Optional.of(LZW);
            case 8, 32946 -> Optional.of(DEFLATE);
            case 32773 -> Optional.of(PACK_BITS);
            default -> Optional.empty();
        };
    }

    byte[] decode(byte[] in, int size) throws EOFException {
        byte[] out = this == NONE ? in : new byte[size];
        int filled = switch (this) {
            case NONE -> in.length;
            case LZW -> lzw(in, out);
            case DEFLATE -> inflate(in, out);
            case PACK_BITS -> unpack(in, out);
        };
        if (filled < size) {
            throw new EOFException();
        }
        return out;
    }

    private static int inflate(byte[] in, byte[] out) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(in);
            return inflater.inflate(out);
        } catch (DataFormatException e) {
            return 0;
        } finally {
            inflater.end();
        }
    }

    private static int unpack(byte[] in, byte[] out) {
        int filled = 0;
        for (int at = 0; at < in.length && filled < out.length;) {
            int header = in[at++];
            if (header >= 0) {
                int count = Math.min(header + 1, Math.min(in.length - at, out.length - filled));
                System.arraycopy(in, at, out, filled, count);
                at += count;
                filled += count;
            } else if (header != Byte.MIN_VALUE && at < in.length) {
                int end = Math.min(filled + 1 - header, out.length);
                Arrays.fill(out, filled, end, in[at++]);
                filled = end;
            }
        }
        return filled;
    }

    /** Every string of the table has been written before, so an entry is just a place and a length in the output. */
    private static int lzw(byte[] in, byte[] out) {
        int[] starts = new int[TABLE_SIZE];
        int[] lengths = new int[TABLE_SIZE];
        int next = END + 1;
        int filled = 0;
        int bits = 0;
        int buffer = 0;
        int lastLength = 0;
        for (int at = 0; filled < out.length;) {
            // TIFF widens its codes one entry early.
            int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next + 1));
            for (; bits < width && at < in.length; bits += 8) {
                buffer = buffer << 8 | in[at++] & 0xFF;
            }
            bits -= width;
            int code = bits < 0 ? END : buffer >>> bits & (1 << width) - 1;
            if (code == CLEAR) {
                next = END + 1;
                lastLength = 0;
                continue;
            }
            if (lastLength > 0 && next < TABLE_SIZE) {
                starts[next] = filled - lastLength;
                lengths[next++] = lastLength + 1;
            }
            if (code == END || code >= next) {
                break;
            }
            lastLength = code < CLEAR ? 1 : lengths[code];
            for (int i = 0; i < lastLength && filled < out.length; i++) {
                out[filled++] = code < CLEAR ? (byte) code : out[starts[code] + i];
            }
        }
        return filled;
    }
}
