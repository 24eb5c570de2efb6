package org.machinami.model.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.BitSet;

import org.eclipse.jdt.annotation.Nullable;

/** Converts long arrays to and from XML attribute values; the generated factory calls it. */
public final class RasterText {
    private RasterText() {
    }

    public static @Nullable String printFloats(float @Nullable [] values) {
        if (values == null) {
            return null;
        }
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return Base64.getEncoder().encodeToString(bytes.array());
    }

    public static float @Nullable [] parseFloats(@Nullable String text) {
        if (text == null) {
            return null;
        }
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(text)).order(ByteOrder.LITTLE_ENDIAN);
        float[] values = new float[bytes.remaining() / Float.BYTES];
        bytes.asFloatBuffer().get(values);
        return values;
    }

    public static @Nullable String printMask(@Nullable BitSet mask) {
        return mask == null ? null : Base64.getEncoder().encodeToString(mask.toByteArray());
    }

    public static @Nullable BitSet parseMask(@Nullable String text) {
        return text == null ? null : BitSet.valueOf(Base64.getDecoder().decode(text));
    }
}
