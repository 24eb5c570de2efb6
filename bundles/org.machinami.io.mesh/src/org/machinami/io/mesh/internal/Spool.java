package org.machinami.io.mesh.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

import org.eclipse.jdt.annotation.Nullable;

/** Bytes that wait until what comes before them in a file is known. A large city's wait on the disk, if it has room. */
final class Spool {
    private static final int IN_MEMORY = 128 << 20;
    private static final int PIECE = 1 << 20;

    private final int limit;
    private final Deque<byte[]> waiting = new ArrayDeque<>();
    private @Nullable FileChannel file;
    private boolean diskFailed;
    private int onDisk;
    private int size;

    Spool() {
        this(IN_MEMORY);
    }

    /** @param limit the bytes that may stay in memory */
    Spool(int limit) {
        this.limit = limit;
    }

    int size() {
        return size;
    }

    void add(byte[] bytes) {
        size = Math.addExact(size, bytes.length);
        waiting.add(bytes);
        if (size > limit && !diskFailed) {
            try {
                spill();
            } catch (IOException e) {
                diskFailed = true;
            }
        }
    }

    private void spill() throws IOException {
        if (file == null) {
            file = FileChannel.open(Files.createTempFile("machinami", ".bin"), StandardOpenOption.READ,
                    StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        }
        while (!waiting.isEmpty()) {
            for (ByteBuffer part = ByteBuffer.wrap(waiting.getFirst()); part.hasRemaining();) {
                Objects.requireNonNull(file).write(part);
            }
            onDisk += waiting.removeFirst().length;
        }
    }

    /** Once only. */
    void drainTo(OutputStream out) throws IOException {
        FileChannel spilled = file;
        if (spilled != null) {
            try (InputStream in = Channels.newInputStream(spilled.position(0))) {
                byte[] piece = new byte[PIECE];
                for (int left = onDisk; left > 0; left -= PIECE) {
                    out.write(piece, 0, in.readNBytes(piece, 0, Math.min(left, PIECE)));
                }
            }
        }
        for (byte[] part : waiting) {
            out.write(part);
        }
    }
}
